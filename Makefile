PREFIX ?= $(HOME)/.local
GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
ACTIONLINT := github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
SCRIPTS := .ci/run $(wildcard scripts/*.sh packaging/*.sh packaging/*/*.sh)

.PHONY: run build cli test lint fuzz bench messages update-messages install dist-linux dist-windows dist-macos check-linux check-windows check-macos clean

# Opens the window on the sample. With no display, solves the sample on the command line instead.
run:
ifneq ($(DISPLAY)$(WAYLAND_DISPLAY)$(filter Darwin,$(shell uname)),)
	$(MAKE) build
	bin/cellwright --sample
else
	$(MAKE) cli
	@echo "There is no display, so the sample is solved on the command line."
	mkdir -p out
	bin/cellwright-cli sample paper out/sample.xlsx
	bin/cellwright-cli solve out/sample.xlsx --out out/sample-cells.xlsx
endif

build: cli
	scripts/deps.sh window
	@echo "The first build of the window takes several minutes."
	go build -o bin/cellwright .

cli:
	scripts/deps.sh cli
	go build -o bin/cellwright-cli ./cmd/cellwright-cli

# The tag "ci" gives Fyne its test driver, which spares the race detector a second build of OpenGL.
test:
	scripts/deps.sh cli window test
	go test -timeout 30m ./...
	go test -race -short -timeout 30m -tags ci ./gui ./internal/core/workspace
	go test -race -run 'Cores|Progress|CutShort' ./solver ./solver/leadtime

lint:
	scripts/deps.sh cli window lint
	shellcheck $(SCRIPTS)
	GOBIN="$(CURDIR)/build/tools" go install $(ACTIONLINT)
	build/tools/actionlint .github/workflows/*.yml
	go vet ./...
	GOBIN="$(CURDIR)/build/tools" go install $(GOLANGCI_LINT)
	build/tools/golangci-lint run

FUZZTIME ?= 1m
fuzz: cli
	scripts/fuzz.sh $(FUZZTIME)

bench: build
	scripts/deps.sh bench
	scripts/bench.sh

# Lists the translations that are missing or stale. LANGUAGES=de narrows it.
messages:
	go run ./cmd/internal/messages $(LANGUAGES)

update-messages:
	go run ./cmd/internal/messages --update $(LANGUAGES)

install: build
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/cellwright bin/cellwright-cli "$(DESTDIR)$(PREFIX)/bin"
	packaging/linux/add-to-menu.sh "$(PREFIX)/bin/cellwright" assets/icon.png "$(DESTDIR)$(PREFIX)/share"

dist-linux dist-windows dist-macos: dist-%: cli
	packaging/$*/build.sh

check-linux check-windows check-macos: check-%: dist-%
	packaging/$*/check.sh

clean:
	rm -rf bin build dist out
