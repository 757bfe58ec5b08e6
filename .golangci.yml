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
            - { pkg: cellwright/io, desc: Packages directly in internal/ import no layer. }
            - { pkg: cellwright/gui, desc: Packages directly in internal/ import no layer. }
        solver:
          list-mode: lax
          files: ["${base-path}/solver/**", "!$test"]
          deny:
            - { pkg: cellwright/internal/planning, desc: The solver is the lowest layer. }
            - { pkg: cellwright/io, desc: The solver is the lowest layer. }
        planning:
          list-mode: lax
          files: ["${base-path}/internal/planning/**", "!$test"]
          deny:
            - { pkg: cellwright/io, desc: internal/planning builds on the solver only. }
        outside-the-window:
          list-mode: lax
          files: [$all, "!${base-path}/gui/**", "!${base-path}/main.go"]
          deny:
            - { pkg: fyne.io, desc: Only gui and main.go import Fyne. }
            - { pkg: cellwright/gui, desc: Only main.go imports the window. }
        without-widgets:
          list-mode: lax
          files: ["${base-path}/gui/internal/{advice,amount,document,flooring,importing,jobs,prompt,proposal,store,workspace}/*.go"]
          allow:
            - cellwright/gui/internal/advice
            - cellwright/gui/internal/document
            - cellwright/gui/internal/flooring
            - cellwright/gui/internal/importing
            - cellwright/gui/internal/jobs
            - cellwright/gui/internal/prompt
            - cellwright/gui/internal/proposal
            - cellwright/gui/internal/store
            - cellwright/gui/internal/workspace
          deny:
            - { pkg: fyne.io, desc: The document and the workspace have no Fyne. }
            - { pkg: cellwright/gui, desc: The document and the workspace use no package that has widgets. }
        screens:
          list-mode: lax
          files: ["${base-path}/gui/internal/**", "!${base-path}/gui/internal/workspace/*.go"]
          deny:
            - { pkg: cellwright/gui$, desc: No screen holds the window. }
            - { pkg: cellwright/gui/internal/screens, desc: Only gui joins the screens. }
            - { pkg: cellwright/gui/internal/workspace, desc: A screen asks through a small interface of its own. }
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
