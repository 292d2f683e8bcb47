version: "2"
linters:
  default: standard
  enable: [misspell, unconvert, unparam, nilerr, revive]
  settings:
    revive:
      rules:
        - name: exported
          arguments: [disableStutteringCheck, disableChecksOnMethods]
        - name: package-comments
        - name: var-naming
        - name: unreachable-code
  exclusions:
    rules:
      # The plumbing that is deprecated for users is there for these files.
      - path: shortcut|langs/c/(c|pipeline)\.go|symtab/
        text: SA1019
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
