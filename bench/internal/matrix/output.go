package matrix

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/ptana/ptana/bench/internal/result"
)

// countIndirectEdges reads what "ptana calls" prints, one call at a time.
// The harness must stay small: Linux counts its peak memory in each child's.
func countIndirectEdges(r io.Reader) (int64, error) {
	decoder := json.NewDecoder(r)
	if err := seekKey(decoder, "calls"); err != nil {
		return 0, err
	}
	switch open, err := decoder.Token(); {
	case err != nil || open == nil:
		return 0, err
	case open != json.Delim('['):
		return 0, errors.New(`"calls" is not a list`)
	}
	var edges int64
	for decoder.More() {
		var call struct {
			Indirect bool
			Targets  []string
		}
		if err := decoder.Decode(&call); err != nil {
			return 0, err
		}
		if call.Indirect {
			edges += int64(len(call.Targets))
		}
	}
	_, err := decoder.Token()
	return edges, err
}

// seekKey reads up to the value of a key of the outermost object.
func seekKey(decoder *json.Decoder, key string) error {
	if open, err := decoder.Token(); err != nil || open != json.Delim('{') {
		return errors.New("not a JSON object")
	}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil || token == key {
			return err
		}
		if err := decoder.Decode(new(json.RawMessage)); err != nil {
			return err
		}
	}
	return fmt.Errorf("no key %q", key)
}

func parseStats(r io.Reader) (*result.Stats, error) {
	var printed struct {
		Version int
		result.Stats
	}
	if err := json.NewDecoder(r).Decode(&printed); err != nil {
		return nil, err
	}
	if printed.Version != 1 {
		return nil, fmt.Errorf("version %d, not 1", printed.Version)
	}
	return &printed.Stats, nil
}
