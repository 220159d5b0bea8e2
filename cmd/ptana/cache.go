package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/cmd/internal/flags"
	"github.com/ptana/ptana/internal/input/cache"
	"github.com/ptana/ptana/internal/text"
)

func (a *app) cacheCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "cache",
		Short: "Print where compiled IR is kept, and how much of it",
		Long: `Print where compiled IR is kept, and how much of it. PTANA_CACHE names another
folder, or is "off". PTANA_CACHE_SIZE sets the limit, such as 500M or 4G.`,
		Example: "  ptana cache\n  ptana cache clear",
		Args:    cobra.NoArgs,
		RunE:    a.withCache("holds", (*cache.Store).Usage),
	}
	cmd.AddCommand(&cobra.Command{
		Use:   "clear",
		Short: "Remove all of the compiled IR",
		Args:  cobra.NoArgs,
		RunE:  a.withCache("held", (*cache.Store).Clear),
	})
	return cmd
}

// withCache returns the body of a command that prints what action counted.
func (a *app) withCache(verb string, action func(*cache.Store) (cache.Usage, error)) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		if err := a.noGraph(cmd); err != nil {
			return err
		}
		dir, limit, err := flags.CacheSettings()
		if err != nil {
			return err
		}
		if dir == "" {
			return errors.New("there is no cache; set PTANA_CACHE to a folder to have one")
		}
		store := cache.Open(dir, limit)
		usage, err := action(store)
		if err != nil {
			return text.PathError(dir, err)
		}
		if a.speaksJSON() {
			return writeDocument(standardOutput{a}, struct {
				Version int    `json:"version"`
				Folder  string `json:"folder"`
				Entries int    `json:"entries"`
				Bytes   int64  `json:"bytes"`
				Limit   int64  `json:"limit"`
			}{documentVersion, dir, usage.Entries, usage.Bytes, store.Limit()})
		}
		const mebibyte = 1 << 20
		_, err = fmt.Fprintf(standardOutput{a}, "%s %s the IR of %s: %.1f of at most %.0f MiB\n", text.Printable(dir), verb,
			countFiles(usage.Entries), float64(usage.Bytes)/mebibyte, float64(store.Limit())/mebibyte)
		return err
	}
}

func countFiles(n int) string {
	if n == 1 {
		return "1 file"
	}
	return fmt.Sprintf("%d files", n)
}
