package flags

import "testing"

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{"1000": 1000, "2k": 2048, "500M": 500 << 20, "1.5 GiB": 3 << 29, "1TB": 1 << 40} {
		if got, ok := parseSize(text); got != want || !ok {
			t.Errorf("%s: got %d, %v", text, got, ok)
		}
	}
	for _, text := range []string{"0", "-1G", "G", "lots", "1,5G", "NaN", "1e30"} {
		if got, ok := parseSize(text); ok {
			t.Errorf("%s: got %d", text, got)
		}
	}
}
