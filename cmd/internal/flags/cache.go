package flags

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// CacheSettings returns the cache's folder and limit, as the environment has
// them. The folder is empty if there is to be no cache, and the limit 0 by default.
func CacheSettings() (dir string, limit int64, err error) {
	if size := os.Getenv("PTANA_CACHE_SIZE"); size != "" {
		var ok bool
		limit, ok = parseSize(size)
		if !ok {
			return "", 0, fmt.Errorf("PTANA_CACHE_SIZE=%s: give a size such as 500M or 4G", size)
		}
	}
	switch dir = os.Getenv("PTANA_CACHE"); dir {
	case "off":
		return "", 0, nil
	case "":
		if caches, homeless := os.UserCacheDir(); homeless == nil {
			dir = filepath.Join(caches, "ptana", "ir")
		}
	}
	return dir, limit, nil
}

// parseSize reads 500M, 1.5GiB and the like. A K is 1024 bytes however it is spelled.
func parseSize(text string) (bytes int64, ok bool) {
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	unit := 1.0
	for i, letter := range []string{"K", "M", "G", "T"} {
		if number, ok := strings.CutSuffix(text, letter); ok {
			text, unit = number, math.Pow(1024, float64(i+1))
			break
		}
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	size := number * unit
	return int64(size), err == nil && size >= 1 && size < math.MaxInt64
}
