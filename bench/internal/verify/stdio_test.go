package verify

import (
	"testing"

	"github.com/ptana/ptana"
)

func TestLazyStreamBufferIsNoMiss(t *testing.T) {
	recording := record(t, newBuilder(t), "lazy_buffer.c", "-O2")
	report, err := analyze(t, recording, ptana.Options{}).Verify(recording.Dir())
	must(t, err)
	if len(report.Misses) > 0 || report.DerefsRun < 4 {
		t.Errorf("%v\n%v", report.Misses, report.Coverage)
	}
}
