package ptana_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ptana/ptana"
)

func analyzeTypes(t *testing.T, load ptana.LoadOptions, options ptana.Options) *ptana.Result {
	t.Helper()
	program, err := ptana.Load(t.Context(), []string{"testdata/cli/types.ll"}, load)
	if err != nil {
		t.Fatal(err)
	}
	result, err := program.Analyze(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestTypesNarrowWhatComesOutOfAContainer(t *testing.T) {
	for _, test := range []struct {
		noTypes bool
		name    string
		want    []string
	}{
		{false, "items[]", []string{"file", "rule"}},
		{false, "main:f", []string{"file"}},
		{false, "main:r", []string{"rule"}},
		{true, "main:f", []string{"file", "rule"}},
		{true, "main:r", []string{"file", "rule"}},
	} {
		pointers, err := analyzeTypes(t, ptana.LoadOptions{NoTypes: test.noTypes}, ptana.Options{}).PointsTo(test.name)
		if err != nil || len(pointers) != 1 {
			t.Fatalf("PointsTo(%q) = %v, %v", test.name, pointers, err)
		}
		if diff := cmp.Diff(test.want, pointers[0].Targets); diff != "" {
			t.Errorf("%s, NoTypes %v (-want +got):\n%s", test.name, test.noTypes, diff)
		}
	}
}

// Without fields the called pointer holds all three hooks. on_rule and on_cast have
// one C type, which does not fit the call, but the program casts on_cast.
func TestACallKeepsFunctionsThatFitOrAreCast(t *testing.T) {
	for noTypes, want := range map[bool][]string{false: {"on_cast", "on_file"}, true: {"on_cast", "on_file", "on_rule"}} {
		calls := analyzeTypes(t, ptana.LoadOptions{NoTypes: noTypes}, ptana.Options{NoFields: true}).Calls()
		if len(calls) != 2 {
			t.Fatalf("got calls %v, want two", calls)
		}
		if diff := cmp.Diff(want, calls[0].Callees); diff != "" {
			t.Errorf("NoTypes %v (-want +got):\n%s", noTypes, diff)
		}
	}
}

func TestFilesMayDefineOneStructDifferently(t *testing.T) {
	r := resultOf(t, ptana.Options{}, cases(t, "types/namesakes/*.ll")...)
	pointers, err := r.PointsTo("found")
	if err != nil || len(pointers) != 1 {
		t.Fatalf("PointsTo(found) = %v, %v", pointers, err)
	}
	if diff := cmp.Diff([]string{"x"}, pointers[0].Targets); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestAnalyzeWarnsOverBudget(t *testing.T) {
	program, err := ptana.Load(t.Context(), []string{"testdata/cli/types.ll"}, ptana.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	check := func(wantWarning bool) {
		t.Helper()
		for _, options := range []ptana.Options{{}, {Flow: true}, {Context: 1}} {
			result, err := program.Analyze(t.Context(), options)
			if err != nil {
				t.Fatal(err)
			}
			warned := slices.ContainsFunc(result.Warnings(), func(w string) bool { return strings.Contains(w, "types did not keep") })
			if warned != wantWarning {
				t.Errorf("%+v: warned is %v, want %v; the warnings are %q", options, warned, wantWarning, result.Warnings())
			}
		}
	}
	check(false)
	ptana.SetBudget(program, 1)
	check(true)
}

func TestCasesHoldOverBudget(t *testing.T) {
	for _, path := range cases(t, "*/*.ll") {
		program, err := ptana.Load(t.Context(), []string{path}, ptana.LoadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		ptana.SetBudget(program, 1)
		for _, options := range []ptana.Options{{}, {Flow: true}, {Context: 1}} {
			result, err := program.Analyze(t.Context(), options)
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range result.Checks() {
				if !c.Holds && !c.Unreached && c.Marker != "NOALIAS" {
					t.Errorf("with %+v: %s fails at %s", options, c.Marker, c.At)
				}
			}
		}
	}
}
