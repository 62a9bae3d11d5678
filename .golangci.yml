version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gochecknoinits
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    gocritic:
      disabled-checks: [argOrder] # it takes a test against a set of characters for a slip
    depguard:
      rules:
        engine:
          files: ["**/engine/*.go"]
          deny:
            - {pkg: github.com/byrd-debugger/byrd, desc: the vocabulary stands alone}
        engines:
          files: ["**/engine/*/**/*.go", "**/engine/*/*.go", "!$test", "!**/enginetest/*.go"]
          list-mode: lax
          allow:
            - github.com/byrd-debugger/byrd/engine$
            - github.com/byrd-debugger/byrd/engine/internal
            - github.com/byrd-debugger/byrd/engine/cuprolog/internal
            - github.com/byrd-debugger/byrd/engine/lex4/internal
            - github.com/byrd-debugger/byrd/engine/lisplog/internal
            - github.com/byrd-debugger/byrd/engine/relfun/internal
          deny:
            - {pkg: github.com/byrd-debugger/byrd, desc: a language uses only engine and engine/internal}
        backtrace:
          files: ["**/backtrace/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/byrd-debugger/byrd/engine$
            - github.com/byrd-debugger/byrd/backtrace
          deny:
            - {pkg: github.com/byrd-debugger/byrd, desc: the recording knows only the vocabulary}
        debugger:
          files: ["**/byrd/debugger/**", "**/debugger/*.go", "**/debugger/*/*.go", "**/debugger/internal/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/byrd-debugger/byrd/engine$
            - github.com/byrd-debugger/byrd/backtrace$
            - github.com/byrd-debugger/byrd/debugger
          deny:
            - {pkg: github.com/byrd-debugger/byrd, desc: the debugger knows no language and no screen}
        tui:
          files: ["**/tui/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/byrd-debugger/byrd/engine$
            - github.com/byrd-debugger/byrd/backtrace$
            - github.com/byrd-debugger/byrd/debugger$
            - github.com/byrd-debugger/byrd/themes
            - github.com/byrd-debugger/byrd/tui
          deny:
            - {pkg: github.com/byrd-debugger/byrd, desc: the screen knows no language}
        themes:
          files: ["**/themes/**", "!$test"]
          deny:
            - {pkg: github.com/byrd-debugger/byrd, desc: themes stand alone}
        bubbletea:
          files: ["$all", "!**/tui/**"]
          deny:
            - {pkg: github.com/charmbracelet/bubble, desc: Bubble Tea's types stay inside tui}
        lexers:
          deny:
            - {pkg: github.com/alecthomas/chroma/v2/lexers, desc: it slows the start and misreads Prolog}
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
run:
  allow-parallel-runners: true
