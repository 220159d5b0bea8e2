// Package html writes a result as one HTML page, which needs no network.
//
// The page is a fixed script and a block of JSON. The script makes elements only
// for what is in view, and puts the user's text into them only as text.
package html

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"strings"

	"github.com/ptana/ptana"
)

var (
	//go:embed assets/page.html
	frame string
	//go:embed assets/page.css
	style string
	//go:embed assets/model.js
	modelScript string
	//go:embed assets/source.js
	sourceScript string
	//go:embed assets/picture.js
	pictureScript string
	//go:embed assets/panel.js
	panelScript string
	//go:embed assets/main.js
	mainScript string
)

// Render returns the page, and the source files that it could not find.
func Render(ctx context.Context, r *ptana.Result, title string) (page []byte, missing []string, err error) {
	d, err := collect(ctx, r, title)
	if err != nil {
		return nil, nil, err
	}
	for _, f := range d.Files {
		if f.Text == nil {
			missing = append(missing, f.Name)
		}
	}
	script := modelScript + sourceScript + pictureScript + panelScript + mainScript
	before, after, _ := strings.Cut(strings.NewReplacer("/*style*/", style, "/*script*/", script).Replace(frame), "/*data*/")
	buf := bytes.NewBufferString(before)
	// The encoder escapes every "<", so nothing in the data can end its element.
	if err := json.NewEncoder(buf).Encode(d); err != nil {
		return nil, nil, err
	}
	buf.WriteString(after)
	return buf.Bytes(), missing, nil
}
