# The reference inputs that the conformance tests read.
LEWIS_SHARED ?= $(abspath ../shared)
GOLANGCI_LINT ?= golangci-lint
VERSION ?= $(shell git describe --tags --always --dirty)
PLATFORMS ?= $(foreach os,linux darwin windows,$(os)/amd64 $(os)/arm64)
EXTENSION_MODULES = editors/vscode/node_modules/.package-lock.json

.PHONY: build test race arm64 conformance compatibility lint generate bench dist extension

build:
	go build -o bin/ ./cmd/lewis ./cmd/lewis-cluster

# Needs Go alone.
test:
	go test ./...

# Needs a C compiler. By default the detector makes each process wait a second at its end, and the scripts start hundreds.
# -short leaves out the longest random comparisons, whose parallel parts other tests reach too; so are those of the slow scripts.
# NATS is slow to compile for the detector, so its thin users are left out; the cluster's protocol is tested without it.
race: SLOW_SCRIPTS = TestManual|TestScripts/^(slips|strategy-steps|strategies|show|aadl|order|paths|saved|elements|reduce)$$
race:
	GORACE=atexit_sleep_ms=0 go test -race -short -skip '$(SLOW_SCRIPTS)' $$(go list ./... | grep -v -e /cmd/lewis-cluster -e /natsnet)

# Runs the tests of the engine on arm64's machine code. Needs qemu-user.
arm64:
	GOARCH=arm64 go test -exec qemu-aarch64 ./internal/engine/rewrite/... ./internal/engine/builtin/...

# Needs the repository's history, and the Go module proxy.
compatibility:
	go test -count=1 -tags conformance ./compatibility

# Needs Maude, Python, Chromium, Neovim, Node.js and $(LEWIS_SHARED).
conformance: $(EXTENSION_MODULES)
	LEWIS_SHARED=$(LEWIS_SHARED) go test -count=1 -tags conformance ./conformance

# The page's first scripts have no types, and are not checked.
UNTYPED_SCRIPTS = $(patsubst %,internal/output/htmlpage/assets/%.js,dom graph layout main walk world)
SCRIPTS = $(filter-out $(UNTYPED_SCRIPTS),$(shell git ls-files '*.js' '*.ts' ':!editors'))

# Needs golangci-lint and Node.js.
lint: $(EXTENSION_MODULES)
	go vet -tags conformance ./...
	$(GOLANGCI_LINT) run --build-tags conformance ./...
	npx --yes @biomejs/biome@2.6.11 lint --error-on-warnings $(SCRIPTS) editors/vscode/*.js
	npx --yes --package typescript@7.1.2 tsc --noEmit --allowJs --checkJs --strict --target es2023 $(SCRIPTS)
	npx --yes --package typescript@7.1.2 tsc --project editors/vscode

$(EXTENSION_MODULES): editors/vscode/package-lock.json
	cd editors/vscode && npm ci --ignore-scripts --no-audit --no-fund

# Packs the extension for VS Code as bin/lewis.vsix. Needs Node.js.
extension: $(EXTENSION_MODULES)
	mkdir -p bin
	cp LICENSE editors/vscode
	cd editors/vscode && npx --yes @vscode/vsce@3.9.2 package --allow-missing-repository --out ../../bin/lewis.vsix

# Needs Node.js and Java.
generate:
	sh grammar/generate.sh

# Needs Maude, GNU time, and Spin with a C compiler. GROUPS names some of the tables.
# Those on other people's files need $(LEWIS_SHARED), and their repositories in $REPOS.
bench: build
	LEWIS_SHARED=$(LEWIS_SHARED) go run ./bench bin/lewis $(GROUPS)

# Writes one archive for each platform to dist/. Needs tar and zip.
dist:
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*} arch=$${platform#*/}; name=lewis-$(VERSION)-$$os-$$arch; \
		mkdir -p dist/$$name; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch go build -trimpath -ldflags '-s -w -X github.com/lewis-mc/lewis/internal/cli.release=$(VERSION)' -o dist/$$name/ ./cmd/lewis ./cmd/lewis-cluster; \
		cp -R README.md LICENSE docs maude-examples dist/$$name; \
		mkdir dist/$$name/editors; cp editors/neovim.lua editors/lewis.el dist/$$name/editors; \
		(cd dist; if [ $$os = windows ]; then zip -qr $$name.zip $$name; else tar -czf $$name.tar.gz $$name; fi); \
		rm -r dist/$$name; \
	done
