# make dist: static binaries for each platform, as archives with checksums.

# Asked once, so that a commit during the build cannot rename half of the archives.
ifndef VERSION
VERSION := $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
endif
DIST_DIR ?= dist
DIST_PLATFORMS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64

dist_targets := $(addprefix dist-,$(DIST_PLATFORMS))
dist_docs := $(wildcard README.md LICENSE docs)
dist_checksum = $(if $(shell command -v sha256sum),sha256sum,shasum -a 256)

# These read the platform from the stem of the rule that uses them.
dist_os = $(word 1,$(subst -, ,$*))
dist_arch = $(word 2,$(subst -, ,$*))
dist_name = ptana-$(VERSION)-$*
dist_pack = $(if $(filter windows,$(dist_os)),zip -qr "$(dist_name).zip",tar -czf "$(dist_name).tar.gz")

.PHONY: dist $(dist_targets)

dist: $(dist_targets)
	cd "$(DIST_DIR)" && $(dist_checksum) "ptana-$(VERSION)"-* > SHA256SUMS

$(dist_targets): dist-%:
	rm -rf "$(DIST_DIR)/$(dist_name)" "$(DIST_DIR)/$(dist_name).zip"
	CGO_ENABLED=0 GOOS=$(dist_os) GOARCH=$(dist_arch) go build -trimpath \
		-ldflags "-s -w -X main.version=$(VERSION)" -o "$(DIST_DIR)/$(dist_name)/" ./cmd/...
	cp -R $(dist_docs) "$(DIST_DIR)/$(dist_name)"
	cd "$(DIST_DIR)" && $(dist_pack) "$(dist_name)" && rm -r "$(dist_name)"
