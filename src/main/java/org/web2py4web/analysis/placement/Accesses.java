package org.web2py4web.analysis.placement;

import java.util.Set;
import java.util.stream.Stream;
import org.web2py4web.analysis.flow.Container;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.flow.Values;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** Notes the places that an expression reads or changes. */
final class Accesses {
  /** Owns the attributes that are set on fields and tables whose names cannot be told. */
  private static final String ANY_FIELD = "any field";

  private final Flow flow;

  Accesses(Flow flow) {
    this.flow = flow;
  }

  void read(Expr node, Summary summary) {
    Set<Place> places = node.isTarget() ? summary.writes : summary.reads;
    Variable variable = Variable.of(node);
    if (variable != null && variable.scope().isOutermost()) {
      places.add(Place.binding(variable));
      if (node.parent() instanceof AugAssign) {
        summary.reads.add(Place.binding(variable));
      }
    }
    if (node instanceof Attribute member) {
      readMember(member, places, summary);
    } else if (node instanceof Subscript item) {
      String key = item.index() instanceof StringLiteral text ? text.value() : Place.WHOLE;
      addParts(item.value(), key, places, summary);
    }
    for (Value value : flow.values(node)) {
      if (value instanceof Container container && container.site() == node) {
        summary.made.add(container);
      } else if (value instanceof Value.Instance instance && node instanceof Call) {
        summary.made.add(flow.family(instance.type()));
      }
    }
    if (!node.isTarget() && isUsedWhole(node)) {
      addParts(node, Place.WHOLE, summary.reads, summary);
    }
  }

  private void readMember(Attribute member, Set<Place> places, Summary summary) {
    if (!(member.parent() instanceof Call call && call.function() == member)) {
      addParts(member.value(), member.name(), places, summary);
      return;
    }
    boolean isForeign = flow.callees(call).isEmpty();
    boolean byKey = !call.positional().isEmpty() && member.name().equals("get");
    String key =
        byKey && call.positional().get(0) instanceof StringLiteral text
            ? text.value()
            : Place.WHOLE;
    Values owners = flow.values(member.value());
    boolean hasParts = owners.any(owner -> !(owner instanceof Value.Api));
    addParts(member.value(), isForeign && hasParts ? key : member.name(), summary.reads, summary);
    boolean mayChange =
        Mutations.isChangingMethod(member.name())
            || (call.parent() instanceof ExprStmt && owners.contains(Value.UNKNOWN));
    if (isForeign && mayChange && !flow.kind(member.value()).matches("table|set")) {
      addChange(member.value(), summary);
    }
  }

  private void addChange(Expr changed, Summary summary) {
    for (Value value : flow.values(changed)) {
      if (value instanceof Value.Api api) {
        addApi(api.name(), summary.writes, summary);
      }
    }
    if (flow.values(changed).any(value -> !(value instanceof Value.Api))) {
      addParts(changed, Place.WHOLE, summary.writes, summary);
    }
  }

  private void addParts(Expr owner, String key, Set<Place> places, Summary summary) {
    for (Value value : flow.values(owner)) {
      String name = flow.nameOf(value);
      if (value instanceof Container container) {
        places.add(new Place(container, container.isMapping() ? key : Place.WHOLE));
      } else if (value instanceof Value.Instance instance) {
        places.add(new Place(flow.family(instance.type()), key));
      } else if (value instanceof Value.OwnClass type) {
        places.add(new Place(flow.family(type.definition()), key));
      } else if (value instanceof Value.OwnModule || value instanceof Value.Routine) {
        places.add(new Place(value, key));
      } else if (value instanceof Value.Names names) {
        Stream.ofNullable(names.scope().find(key)).map(Place::binding).forEach(places::add);
      } else if (name.isEmpty()) {
        addRoot(owner, places);
      }
      if (!name.isEmpty() && !key.equals(Place.WHOLE)) {
        addApi(
            (value instanceof Value.Api ? flow.resolved(name) : name) + "." + key, places, summary);
      } else if (name.equals("db")
          && owner.parent() != null
          && !(owner.parent() instanceof Argument)) {
        places.add(Place.TABLES);
      } else if (!name.isEmpty() && owner.parent() instanceof Subscript) {
        addApi(name, places, summary);
      }
    }
  }

  /** Of an object that the analysis does not know, only its variable can be named. */
  private void addRoot(Expr owner, Set<Place> places) {
    Variable root = Variable.of(Assignments.chainStart(owner));
    if (root != null && root.scope().isOutermost() && flow.values(root).contains(Value.UNKNOWN)) {
      places.add(new Place(root.source(), Place.WHOLE));
    }
  }

  private static void addApi(String name, Set<Place> places, Summary summary) {
    String root = KnownNames.root(name);
    Place ofAnyField = new Place(ANY_FIELD, name.substring(name.lastIndexOf('.') + 1));
    if (root.equals("table") || root.equals("field")) {
      places.add(ofAnyField);
      return;
    }
    places.add(Place.api(name));
    if (root.equals("db") && places == summary.writes) {
      summary.reads.add(ofAnyField);
    }
  }

  /** Handing an object on reads nothing of it, unless it goes to code that is not the app's. */
  private boolean isUsedWhole(Expr node) {
    Node parent = node.parent();
    if (parent instanceof Argument argument && argument.parent() instanceof Call call) {
      return argument.stars() > 0 || flow.callees(call).isEmpty();
    }
    return !(parent instanceof Attribute
        || parent instanceof Call
        || parent instanceof Return
        || parent instanceof ExprStmt
        || (parent instanceof Subscript item && item.value() == node)
        || (parent instanceof Assign assign && !(assign.targets().get(0) instanceof TupleExpr)));
  }
}
