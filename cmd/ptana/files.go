package main

import (
	"bufio"
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/flagnames"
	"github.com/ptana/ptana/internal/text"
)

func (a *app) filesCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "files INPUT...",
		Short:   "Print which files are analyzed, and why the others are left out",
		Example: "  ptana files --main server.c compile_commands.json\n  ptana files --main server.c --dlopen modules build/",
		PreRunE: func(cmd *cobra.Command, _ []string) error { return a.noGraph(cmd) },
		RunE: func(cmd *cobra.Command, args []string) error {
			program, err := a.load(cmd, args, 0)
			if err != nil {
				return err
			}
			if a.speaksJSON() {
				return writeFilesJSON(standardOutput{a}, program.Files())
			}
			return writeFiles(standardOutput{a}, program.Files())
		},
	}
}

func writeFiles(out io.Writer, files []ptana.InputFile) error {
	w := bufio.NewWriter(out)
	for _, file := range files {
		line := file.Name
		switch {
		case file.LeftOut != "":
			line += ": left out: " + flagnames.Reword(file.LeftOut)
		case file.Plugin:
			line += ": plug-in"
		}
		w.WriteString(text.Printable(line) + "\n")
	}
	return w.Flush()
}

func writeFilesJSON(w io.Writer, files []ptana.InputFile) error {
	type entry struct {
		Name    string `json:"name"`
		Plugin  bool   `json:"plugin,omitempty"`
		LeftOut string `json:"leftOut,omitempty"`
	}
	entries := make([]entry, len(files))
	for i, file := range files {
		entries[i] = entry{file.Name, file.Plugin, flagnames.Reword(file.LeftOut)}
	}
	return writeDocument(w, struct {
		Version int     `json:"version"`
		Files   []entry `json:"files"`
	}{documentVersion, entries})
}

// documentVersion is the "version" of the JSON documents that hold no analysis.
const documentVersion = 1

// writeDocument writes JSON on one line.
func writeDocument(w io.Writer, document any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(document)
}
