version: 1
imports:
  ANY_OF: pydal.validators
  CLEANUP: pydal.validators
  IS_ALPHANUMERIC: pydal.validators
  IS_DATE: pydal.validators
  IS_DATE_IN_RANGE: pydal.validators
  IS_DATETIME: pydal.validators
  IS_DATETIME_IN_RANGE: pydal.validators
  IS_DECIMAL_IN_RANGE: pydal.validators
  IS_EMAIL: pydal.validators
  IS_EMPTY_OR: pydal.validators
  IS_EQUAL_TO: pydal.validators
  IS_EXPR: pydal.validators
  IS_FILE: pydal.validators
  IS_FLOAT_IN_RANGE: pydal.validators
  IS_IMAGE: pydal.validators
  IS_IN_DB: pydal.validators
  IS_INT_IN_RANGE: pydal.validators
  IS_IPADDRESS: pydal.validators
  IS_IPV4: pydal.validators
  IS_IPV6: pydal.validators
  IS_JSON: pydal.validators
  IS_LENGTH: pydal.validators
  IS_LIST_OF_INTS: pydal.validators
  IS_LIST_OF_STRINGS: pydal.validators
  IS_LOWER: pydal.validators
  IS_MATCH: pydal.validators
  IS_NOT_EMPTY: pydal.validators
  IS_NOT_IN_DB: pydal.validators
  IS_NULL_OR: pydal.validators
  IS_SAFE: pydal.validators
  IS_SLUG: pydal.validators
  IS_STRONG: pydal.validators
  IS_TIME: pydal.validators
  IS_UPLOAD_FILENAME: pydal.validators
  IS_UPPER: pydal.validators
  IS_URL: pydal.validators
  Validator: pydal.validators
  ValidationError: pydal.validators
  CRYPT: support.forms.validators
  IS_IN_SET: support.forms.validators
  IS_LIST_OF: support.forms.validators
  IS_LIST_OF_EMAILS: support.forms.validators
  pydal.validators: import pydal.validators
  validated: support.forms.fields
rules:
  - id: validator-internals
    summary: Takes the building blocks of validators from pyDAL.
    why: They were pyDAL's all along, and gluon.validators only passed them on.
    rewrites:
      - match: gluon.validators.Validator
        replace: Validator
      - match: gluon.validators.ValidationError
        replace: ValidationError
      - match: gluon.validators.$NAME
        where: {NAME: "translate|is_empty|urlify|simple_hash|get_digest|LazyCrypt"}
        replace: pydal.validators.$NAME
    examples:
      - in: module
        before: |
          from gluon.validators import Validator
          class IS_ODD(Validator):
              pass
        after: |
          from pydal.validators import Validator
          class IS_ODD(Validator):
              pass

  - id: validator-set-from-iterator
    summary: Leaves an iterator in IS_IN_SET, since the app's own IS_IN_SET reads it once.
    why: pyDAL reads the set on each use, and an iterator would be empty the second time.

  - id: validator-choices
    summary: Leaves `theset` and `labels` as they are, since the app's own IS_IN_SET has both.
    why: pyDAL no longer splits a dictionary or a list of pairs into those two lists.

  - id: validate-and-write
    summary: Runs validate_and_insert and validate_and_update with web2py's implicit validators.
    why: >-
      pyDAL's defaults no longer check lengths or uniqueness, hash every password field, refuse
      fields that are not writable, and return a plain dictionary.
    category: data
    rewrites:
      - match: $TABLE.validate_and_insert($$$VALUES)
        replace: validated($TABLE.validate_and_insert, $$$VALUES)
      - match: $TABLE.validate_and_update($$$VALUES)
        replace: validated($TABLE.validate_and_update, $$$VALUES)
      - match: $TABLE.validate_and_update_or_insert($$$VALUES)
        replace: validated($TABLE.validate_and_update_or_insert, $$$VALUES)
    examples:
      - before: return str(db.note.validate_and_insert(title='a').id)
        after: return str(validated(db.note.validate_and_insert, title='a').id)

  - id: validate-outcome-returned
    summary: Sends the outcome of validate_and_insert as JSON, where an action returns it.
    why: web2py 2 sent only its keys, and web2py 3 a page if generic views were allowed.
    level: review
    remedy: Check that the script that calls this action can take JSON with `id` and `errors`.
    class: forms.ReturnedOutcome
    examples:
      - before: return db.note.validate_and_insert(title='a')
        after: return json_response(validated(db.note.validate_and_insert, title='a'))
        reports: true

  - id: form-reference-ids
    summary: Reports a reference with no validator that is a list, leads to its own table or goes into a factory.
    why: >-
      web2py 2 offered the rows in a drop-down and web2py 3 asks for their ids. An app in Python 3
      may have run on either, and a drop-down could show rows that were not visible.
    level: review
    affects: forms
    remedy: If the form had a drop-down, add drop_down=True to the Field.
    examples:
      - in: model
        before: db.define_table('node', Field('up', 'reference node'))
        after: db.define_table('node', Field('up', 'reference node'))
        reports: true
      - before: return dict(form=SQLFORM.factory(db.pet))
        files: {models/pets.py: "db.define_table('pet', Field('owner', 'reference auth_user'))"}
        after: return dict(form=Form(form_fields_with_ids(db.pet), auto_process=False))
        reports: true

  - id: form-unchecked-float
    summary: Reports a field of type `float` that has no validator.
    why: web2py 2 refused text there and web2py 3 takes it. An app in Python 3 may have run on either.
    level: review
    affects: forms
    remedy: Add requires=IS_EMPTY_OR(IS_FLOAT_IN_RANGE()) to the Field, or make it a `double`.
    examples:
      - in: model
        before: db.define_table('parcel', Field('weight', 'float'))
        reports: true

  - id: form-plain-password
    summary: Reports a password field that has no validator.
    why: >-
      web2py 2 stored such a field as typed and web2py 3 hashes it. An app in Python 3 may have run
      on either, and a hash cannot be undone, so the converted forms store it as typed.
    level: review
    affects: forms
    category: data
    remedy: If the stored values are hashes, give the field requires=CRYPT().
    examples:
      - in: model
        before: db.define_table('door', Field('pin', 'password', label=f'PIN {1}'))
        after: db.define_table('door', Field('pin', 'password', label=f'PIN {1}'))
        reports: true
