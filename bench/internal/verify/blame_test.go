package verify

import (
	"testing"

	"github.com/ptana/ptana"
)

func TestMissFromTypesNamesThem(t *testing.T) {
	recording := record(t, newBuilder(t), "pun.c", "-O0")
	program, err := ptana.Load(t.Context(), []string{recording.IR()}, ptana.LoadOptions{NoTypes: true})
	must(t, err)
	result, err := program.Analyze(t.Context(), ptana.Options{})
	must(t, err)
	untyped, err := result.Verify(recording.Dir())
	must(t, err)

	const want = "label is struct label, and testdata/pun.c:11 takes it for struct shape"
	for _, options := range []ptana.Options{{}, {Flow: true}, {Context: 1}} {
		verdict, err := analyze(t, recording, options).Verify(recording.Dir())
		must(t, err)
		verdict.Blame(untyped)
		if len(verdict.Misses) != 1 || !verdict.Misses[0].ByTypes || verdict.Misses[0].Types != want {
			t.Errorf("with %+v: got %v, want one miss, with %q", options, verdict.Misses, want)
		}
	}
}
