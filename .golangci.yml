version: "2"

linters:
  enable:
    - depguard
    - errorlint
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    # Imports flow one way. docs/code.md has the map.
    depguard:
      rules:
        shared:
          list-mode: lax
          files: ["${base-path}/internal/*/*.go"]
          deny:
            - { pkg: cellwright/solver, desc: Packages directly in internal/ import no layer. }
            - { pkg: cellwright/internal/planning, desc: Packages directly in internal/ import no layer. }
            - { pkg: cellwright/internal/core, desc: Packages directly in internal/ import no layer. }
            - { pkg: cellwright/io, desc: Packages directly in internal/ import no layer. }
            - { pkg: cellwright/gui, desc: Packages directly in internal/ import no layer. }
        solver:
          list-mode: lax
          files: ["${base-path}/solver/**", "!$test"]
          deny:
            - { pkg: cellwright/internal/planning, desc: The solver is the lowest layer. }
            - { pkg: cellwright/internal/core, desc: The solver is the lowest layer. }
            - { pkg: cellwright/io, desc: The solver is the lowest layer. }
        planning:
          list-mode: lax
          files: ["${base-path}/internal/planning/**", "!$test"]
          deny:
            - { pkg: cellwright/internal/core, desc: internal/planning builds on the solver only. }
            - { pkg: cellwright/io, desc: internal/planning builds on the solver only. }
        outside-the-window:
          list-mode: lax
          files: [$all, "!${base-path}/gui/**", "!${base-path}/main.go"]
          deny:
            - { pkg: fyne.io, desc: Only gui and main.go import Fyne. }
            - { pkg: cellwright/gui, desc: Only main.go imports the window. }
        io:
          list-mode: lax
          files: ["${base-path}/io/**", "!$test"]
          deny:
            - { pkg: cellwright/internal/core, desc: The core builds on io. }
        screens:
          list-mode: lax
          files: ["${base-path}/gui/internal/**"]
          deny:
            - { pkg: cellwright/gui$, desc: No screen holds the window. }
            - { pkg: cellwright/gui/internal/screens, desc: Only gui joins the screens. }
            - { pkg: cellwright/internal/core/workspace, desc: A screen asks through a small interface of its own. }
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
