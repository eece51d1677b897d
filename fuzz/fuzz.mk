# Fuzzes each file parser for FUZZ_SECONDS, starting from the fixtures. Needs `cargo install cargo-fuzz`.
FUZZ_SECONDS ?= 600
FUZZERS := $(patsubst fuzz/fuzz_targets/%.rs,fuzz-%,$(wildcard fuzz/fuzz_targets/*.rs))
MODEL_FUZZERS := $(addprefix fuzz-,pnml bench blif aiger dumps)
SEEDS := c-tests/io/fixtures
MALLOC_MB := 16

fuzz: $(FUZZERS)

fuzz-models: $(MODEL_FUZZERS)
$(MODEL_FUZZERS): SEEDS := formats/tests/samples
# A binary file may declare millions of inputs in its header.
fuzz-aiger: MALLOC_MB := 1024

# The parsers are safe Rust, so they need no sanitiser, and stable Rust will do.
$(FUZZERS): fuzz-%:
	mkdir -p fuzz/corpus/$*
	cargo fuzz run -s none -a $* fuzz/corpus/$* $(SEEDS) -- -max_total_time=$(FUZZ_SECONDS) -malloc_limit_mb=$(MALLOC_MB)

# Checking links nothing, so libFuzzer need not be built.
lint: lint-fuzz
lint-fuzz:
	cargo fmt --manifest-path fuzz/Cargo.toml --check
	CUSTOM_LIBFUZZER_PATH=$(CURDIR)/libunused.a cargo clippy --locked --manifest-path fuzz/Cargo.toml --target-dir $(dir $(OUT)) -- -D warnings

.PHONY: lint-fuzz fuzz fuzz-models $(FUZZERS)
