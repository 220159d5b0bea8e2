package runs

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDamagedTableIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "facts")
	if err := CreateTable(path, 0); err != nil {
		t.Fatal(err)
	}
	if facts, starts, err := readTable(path); err != nil || len(facts) != 1 || starts != 0 {
		t.Errorf("a new table gives %d facts, %d starts, %v", len(facts), starts, err)
	}
	for _, size := range []int64{1000, 10} {
		if err := os.Truncate(path, size); err != nil {
			t.Fatal(err)
		}
		if _, _, err := readTable(path); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Errorf("a table of %d bytes gives %v", size, err)
		}
	}
}
