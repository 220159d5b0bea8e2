version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - misspell
    - revive
    - unconvert
    - unparam
  settings:
    depguard:
      rules: # what each layer may import of this module
        language:
          list-mode: lax
          files: ["**/fieldsens/*.go", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
        core:
          list-mode: lax
          files: ["**/internal/core/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
        solve:
          list-mode: lax
          files: ["**/solve/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
            - github.com/ptana/ptana/solve
        refine:
          list-mode: lax
          files: ["**/internal/refine/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
            - github.com/ptana/ptana/solve
            - github.com/ptana/ptana/internal/refine
        summary:
          list-mode: lax
          files: ["**/summary/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
            - github.com/ptana/ptana/solve
            - github.com/ptana/ptana/internal/refine
            - github.com/ptana/ptana/summary
        ir:
          list-mode: lax
          files: ["**/internal/ir/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
            - github.com/ptana/ptana/internal/ir/
            - github.com/ptana/ptana/internal/suggest
            - github.com/ptana/ptana/internal/text
        input:
          list-mode: lax
          files: ["**/internal/input/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/internal/input
            - github.com/ptana/ptana/internal/ir/
            - github.com/ptana/ptana/internal/command
            - github.com/ptana/ptana/internal/suggest
            - github.com/ptana/ptana/internal/text
        irfront:
          list-mode: lax
          files: ["**/irfront/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
            - github.com/ptana/ptana/internal/ir/
            - github.com/ptana/ptana/irfront
        query:
          list-mode: lax
          files: ["**/internal/query/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/core
            - github.com/ptana/ptana/internal/ir/
            - github.com/ptana/ptana/internal/query
            - github.com/ptana/ptana/internal/refine
            - github.com/ptana/ptana/solve
            - github.com/ptana/ptana/summary
            - github.com/ptana/ptana/internal/suggest
            - github.com/ptana/ptana/internal/text
        commands:
          list-mode: lax
          files: ["**/cmd/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana$
            - github.com/ptana/ptana/bench$
            - github.com/ptana/ptana/cmd/
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/solve$
            - github.com/ptana/ptana/internal/flagnames
            - github.com/ptana/ptana/internal/input/cache
            - github.com/ptana/ptana/internal/command
            - github.com/ptana/ptana/internal/suggest
            - github.com/ptana/ptana/internal/text
        bench:
          list-mode: lax
          files: ["**/bench/**", "!$test"]
          deny:
            - pkg: github.com/ptana/ptana
              desc: docs/architecture.md gives the layers
          allow:
            - github.com/ptana/ptana$
            - github.com/ptana/ptana/bench
            - github.com/ptana/ptana/fieldsens
            - github.com/ptana/ptana/internal/flagnames
            - github.com/ptana/ptana/internal/input$
            - github.com/ptana/ptana/internal/ir/ll
            - github.com/ptana/ptana/internal/query/runs
            - github.com/ptana/ptana/internal/command
            - github.com/ptana/ptana/internal/suggest
            - github.com/ptana/ptana/internal/text
    errcheck:
      exclude-functions: # a bufio.Writer keeps its error for Flush
        - (*bufio.Writer).Write
        - (*bufio.Writer).WriteString
  exclusions:
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
