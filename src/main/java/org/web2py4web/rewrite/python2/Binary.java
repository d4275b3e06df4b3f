package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Knows the places where Python 3 wants bytes and no longer takes text. */
final class Binary {
  static final Set<String> ENCODERS =
      Set.of(
          "base64.b64encode",
          "base64.urlsafe_b64encode",
          "base64.standard_b64encode",
          "base64.b32encode",
          "base64.b16encode",
          "base64.encodestring",
          "binascii.hexlify",
          "binascii.b2a_hex",
          "binascii.b2a_base64");
  static final Set<String> DECODERS =
      Set.of(
          "base64.b64decode",
          "base64.urlsafe_b64decode",
          "base64.standard_b64decode",
          "base64.b32decode",
          "base64.b16decode",
          "base64.decodestring",
          "binascii.unhexlify",
          "binascii.a2b_hex",
          "zlib.decompress");

  private static final Set<String> HASHES =
      Set.of(
          "hashlib.md5",
          "hashlib.sha1",
          "hashlib.sha224",
          "hashlib.sha256",
          "hashlib.sha384",
          "hashlib.sha512",
          "md5.new",
          "md5.md5",
          "sha.new",
          "sha.sha");
  private static final Set<String> TAKING_FIRST =
      Set.of(
          "zlib.compress",
          "zlib.decompress",
          "zlib.crc32",
          "zlib.adler32",
          "binascii.crc32",
          "base64.decodestring",
          "io.BytesIO");
  private static final Set<String> SENDERS =
      Set.of("urllib.urlopen", "urllib2.urlopen", "urllib2.Request");
  private static final Set<String> BUFFERS = Set.of("StringIO.StringIO", "cStringIO.StringIO");

  /** Functions and methods that read or write a binary file. */
  private static final Set<String> FILE_USERS =
      Set.of(
          "save",
          "savefig",
          "print_png",
          "print_figure",
          "print_pdf",
          "open",
          "ZipFile",
          "GzipFile",
          "Canvas",
          "SimpleDocTemplate",
          "BaseDocTemplate",
          "CreatePDF",
          "pisaDocument",
          "PdfFileReader",
          "ImageReader",
          "Workbook",
          "load_workbook",
          "store",
          "generate_by");

  private Binary() {}

  static boolean isBuffer(Call call, RuleContext context) {
    return Code.calleeName(call).endsWith("IO")
        && BUFFERS.contains(context.meaning(call.function()));
  }

  static boolean isOpen(Call call, RuleContext context) {
    String function = context.meaning(call.function());
    return function.equals("open") || function.equals("file");
  }

  static boolean isWebReply(Expr value, RuleContext context) {
    return Code.origin(value) instanceof Call call
        && context.meaning(call.function()).endsWith(".urlopen");
  }

  static boolean isPickle(Call call, String function, RuleContext context) {
    if (!Code.calleeName(call).equals(function)) {
      return false;
    }
    String module = KnownNames.root(context.meaning(call.function()));
    return module.equals("pickle") || module.equals("cPickle");
  }

  /** Whether an argument has to be bytes. */
  static boolean wantsBytes(Argument argument, RuleContext context) {
    if (!(argument.parent() instanceof Call call) || argument.stars() > 0) {
      return false;
    }
    String function = context.meaning(call.function());
    boolean first = call.arguments().get(0) == argument && argument.keyword() == null;
    boolean second =
        call.arguments().size() > 1
            && call.arguments().get(1) == argument
            && argument.keyword() == null;
    if (function.equals("hmac.new")) {
      return first
          || second
          || "key".equals(argument.keyword())
          || "msg".equals(argument.keyword());
    }
    if (function.equals("hashlib.new") || SENDERS.contains(function)) {
      return second || "data".equals(argument.keyword());
    }
    if (!first) {
      return false;
    }
    return HASHES.contains(function)
        || ENCODERS.contains(function)
        || TAKING_FIRST.contains(function)
        || isBinaryStream(call, context)
        || feedsBinaryObject(call, context);
  }

  private static boolean feedsBinaryObject(Call call, RuleContext context) {
    if (!(call.function() instanceof Attribute method)
        || !(method.name().equals("update") || method.name().equals("write"))) {
      return false;
    }
    if (!(Code.origin(method.value()) instanceof Call made)) {
      return false;
    }
    String maker = context.meaning(made.function());
    return HASHES.contains(maker)
        || maker.equals("hashlib.new")
        || maker.equals("hmac.new")
        || maker.equals("io.BytesIO")
        || isBinaryStream(made, context)
        || (isOpen(made, context)
            && Objects.requireNonNullElse(Code.literalArgument(made, 1), "").contains("b")
            && !isForCsv(made, context));
  }

  /** Whether a StringIO of Python 2 held binary data. */
  static boolean isBinaryStream(Call call, RuleContext context) {
    if (!isBuffer(call, context) || isForCsv(call, context)) {
      return false;
    }
    if (!call.arguments().isEmpty()
        && Kind.of(call.arguments().get(0).value(), context) == Kind.BYTES) {
      return true;
    }
    for (Expr use : Code.usesOf(call)) {
      Call taker = Code.callTaking(use);
      if (taker != null
          && (FILE_USERS.contains(Code.calleeName(taker))
              || isPickle(taker, "dump", context)
              || isPickle(taker, "load", context))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a file goes to a reader or writer of CSV, which needs text. */
  static boolean isForCsv(Expr file, RuleContext context) {
    return Code.usesOf(file).stream()
        .map(Code::callTaking)
        .anyMatch(taker -> taker != null && readsOrWritesCsv(taker, context));
  }

  static boolean readsOrWritesCsv(Call call, RuleContext context) {
    return Code.calleeName(call).endsWith("_csv_file")
        || context.meaning(call.function()).startsWith("csv.");
  }

  /** Whether bytes are right for every use of a value. */
  static boolean isUsedAsBytes(Expr value, RuleContext context) {
    List<? extends Expr> uses = Code.usesOf(value);
    return !uses.isEmpty() && uses.stream().allMatch(use -> takesBytes(use, context));
  }

  private static boolean takesBytes(Expr use, RuleContext context) {
    if (!(Code.withParens(use).parent() instanceof Argument argument)
        || !(argument.parent() instanceof Call call)) {
      return false;
    }
    String function = context.meaning(call.function());
    return wantsBytes(argument, context)
        || isPickle(call, "loads", context)
        || function.startsWith("bcrypt.")
        || Set.of("encrypt", "decrypt", "sendall").contains(Code.calleeName(call));
  }
}
