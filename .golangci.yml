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
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
