CLANG ?= clang-19
GOLANGCI_LINT ?= golangci-lint

.PHONY: build test lint golden ll fuzz

build:
	go build -o bin/ ./cmd/...

test:
	go test ./...

lint:
	go vet ./...
	$(GOLANGCI_LINT) run

# Rewrites the expected output of the commands. Read the diff before you commit it.
golden:
	go test ./cmd/ptana -update

# Regenerates the committed IR, which lets the tests run where there is no clang.
ll_sources := $(wildcard examples/*.c testdata/cli/*.c testdata/cases/*/*.c testdata/cases/*/*/*.c)
ll:
	for source in $(ll_sources); do \
		$(CLANG) -g -O0 -w -S -emit-llvm -fdebug-compilation-dir=. -Itestdata/cases \
			--target=x86_64-pc-linux-gnu $$(sed -n 's|^// flags: ||p' $$source) \
			$$source -o $${source%.c}.ll || exit; \
	done

FUZZTIME ?= 20m
fuzz:
	go test ./irfront -run '^$$' -fuzz FuzzIR -fuzztime $(FUZZTIME) -fuzzminimizetime 10x
	go test ./irfront -run '^$$' -fuzz FuzzWords -fuzztime $(FUZZTIME) -fuzzminimizetime 10x
	go test ./irfront -run '^$$' -fuzz FuzzModels -fuzztime $(FUZZTIME) -fuzzminimizetime 10x

include dist.mk
