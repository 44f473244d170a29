# The launcher builds the jar on first use. `require_serial` gives all files to one JVM, and
# --force-exclude applies the configuration's `exclude` to the files that pre-commit names.
- id: julienne-fmt
  name: julienne fmt
  description: Format Julia files in place.
  entry: bin/julienne fmt --force-exclude
  language: script
  types: [julia]
  require_serial: true

- id: julienne-check
  name: julienne fmt --check
  description: Fail if a Julia file is not formatted, and change nothing.
  entry: bin/julienne fmt --check --force-exclude
  language: script
  types: [julia]
  require_serial: true

- id: julienne-lint
  name: julienne lint
  description: Find mistakes in Julia docstrings, comments and code.
  entry: bin/julienne lint --force-exclude
  language: script
  types_or: [julia, markdown]
  exclude: '\.markdown$'
  require_serial: true

# The same with the `julienne` on the PATH. They build nothing, and need no Java.
- id: julienne-fmt-system
  name: julienne fmt
  description: Format Julia files in place.
  entry: julienne fmt --force-exclude
  language: system
  types: [julia]
  require_serial: true

- id: julienne-check-system
  name: julienne fmt --check
  description: Fail if a Julia file is not formatted, and change nothing.
  entry: julienne fmt --check --force-exclude
  language: system
  types: [julia]
  require_serial: true

- id: julienne-lint-system
  name: julienne lint
  description: Find mistakes in Julia docstrings, comments and code.
  entry: julienne lint --force-exclude
  language: system
  types_or: [julia, markdown]
  exclude: '\.markdown$'
  require_serial: true
