package terminal

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestProgress(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		p := Start(&screen)
		expect := func(after time.Duration, want string) {
			t.Helper()
			time.Sleep(after)
			synctest.Wait()
			p.locked(func() {
				if screen.String() != want {
					t.Errorf("got %q, want %q", screen.String(), want)
				}
				screen.Reset()
			})
		}
		p.Doing("reading")
		expect(patience-time.Millisecond, "")
		expect(time.Millisecond, eraseLine+"- reading (1s)")

		p.Aside(func() { screen.WriteString("warning\n") })
		p.Doing("solving")
		expect(frameTime, eraseLine+"warning\n"+eraseLine+`\ solving (1s)`)

		p.Stop()
		expect(time.Minute, eraseLine)
	})
}

func TestNilProgressOnlyPassesWritesOn(t *testing.T) {
	var p *Progress
	writes := 0
	p.Doing("reading")
	p.Aside(func() { writes++ })
	if p.Stop(); writes != 1 {
		t.Errorf("wrote %d times, want once", writes)
	}
}
