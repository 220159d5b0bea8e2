package command

import (
	"slices"
	"testing"
)

func TestSplit(t *testing.T) {
	for _, test := range []struct {
		command string
		windows bool
		want    []string
	}{
		{`cc  a\ b "c d" 'e\' ""`, false, []string{"cc", "a b", "c d", `e\`, ""}},
		{`-DA=\"x\" "-DB=\"\n\"" $(c);`, false, []string{`-DA="x"`, `-DB="\n"`, "$(c);"}},
		{`C:\cc.exe "-IC:\a b" -DA=\"it's\"`, true, []string{`C:\cc.exe`, `-IC:\a b`, `-DA="it's"`}},
	} {
		if got, err := split(test.command, test.windows); err != nil || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, %v", test.command, got, err)
		}
	}
}
