version: "2"

linters:
  enable:
    - errorlint
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: context-as-argument
        - name: indent-error-flow
        - name: redefines-builtin-id
        - name: unreachable-code
    staticcheck:
      # Errors are whole sentences that planners read, so they begin with a capital and end with a full stop.
      checks: [all, -ST1005]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
