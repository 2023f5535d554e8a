package notebook

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"
	"github.com/janpfeifer/gonb/gonbui"

	"github.com/graal-go/graal/internal/files/htmltable"
	"github.com/graal-go/graal/pkg/table"
)

const (
	defaultRows = 25
	maxColumns  = 20
	// A table carries at most so many rows for browsing, and so many packed bytes, to keep its notebook small.
	maxCarried      = 5000
	maxCarriedBytes = 160_000
)

// ShowRows displays a frame with that many rows on a page. Where scripts run, it can be sorted, searched and paged.
func ShowRows(df dataframe.DataFrame, rows int) {
	Check(df.Err)
	var plain strings.Builder
	rows = max(0, min(rows, df.Nrow()))
	if !gonbui.IsNotebook {
		Check(table.WriteTSV(&plain, df))
		fmt.Print(strings.Join(strings.SplitAfter(plain.String(), "\n")[:rows+1], ""))
		return
	}
	display(tableHTML(df, rows), "")
}

// cellsOf returns the text of the first rows.
func cellsOf(df dataframe.DataFrame, rows int) [][]string {
	cells := make([][]string, rows)
	for r := range cells {
		cells[r] = make([]string, min(maxColumns, df.Ncol()))
		for c := range cells[r] {
			switch e := df.Elem(r, c); {
			case e.Type() == series.Float:
				cells[r][c] = table.Number(e.Float())
			case e.Type() == series.String || !e.IsNA():
				cells[r][c] = e.String()
			}
		}
	}
	return cells
}

// tableHTML has the first rows as plain HTML, which needs no script to be read.
func tableHTML(df dataframe.DataFrame, rows int) string {
	var markup strings.Builder
	columns, types := min(maxColumns, df.Ncol()), df.Types()
	writeRow := func(tag string, texts []string) {
		markup.WriteString("<tr>")
		for c, text := range texts {
			style := "text-align:right;white-space:nowrap"
			if types[c] == series.String {
				style = "text-align:left"
			}
			if len(text) > 20 {
				style += ";min-width:14em" // or a wide table squeezes it to a word a line
			}
			fmt.Fprintf(&markup, `<%s style="%s">%s</%[1]s>`, tag, style, html.EscapeString(text))
		}
		markup.WriteString("</tr>\n")
	}
	// The classes keep a dollar sign from being typeset as mathematics.
	markup.WriteString(`<div class="graal-table tex2jax_ignore mathjax_ignore" style="overflow-x:auto"><table style="margin-left:0"><thead>`)
	writeRow("th", df.Names()[:columns])
	markup.WriteString("</thead><tbody>\n")
	for _, texts := range cellsOf(df, rows) {
		writeRow("td", texts)
	}
	markup.WriteString("</tbody></table>")
	if df.Nrow() == 0 {
		markup.WriteString("<p><small>There are no rows.</small></p>")
	} else if rows < df.Nrow() {
		fmt.Fprintf(&markup, `<p class="graal-rows"><small>%d of %d rows. %s</small></p>`, rows, df.Nrow(), saveAdvice)
	}
	if columns < df.Ncol() {
		fmt.Fprintf(&markup, "<p><small>%d of %d columns. %s</small></p>", columns, df.Ncol(), saveAdvice)
	}
	const call = `(document.currentScript?.parentElement.querySelector("table"), document.currentScript?.dataset)`
	switch {
	case rows > 0 && rows < df.Nrow():
		fmt.Fprintf(&markup, `<script data-total="%d" data-advice="%s" data-rows="%s">%s</script>`,
			df.Nrow(), saveAdvice, packedRows(df, rows), htmltable.Function+call)
	case rows > 1:
		markup.WriteString("<script>" + htmltable.Function + call + "</script>")
	}
	return markup.String() + "</div>"
}

const saveAdvice = "nb.Save writes them all to a .csv file."

// packedRows is gzipped JSON in base64, of as many rows as fit but at least those that are shown.
func packedRows(df dataframe.DataFrame, shown int) string {
	cells := cellsOf(df, max(shown, min(maxCarried, df.Nrow())))
	for {
		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		Check(json.NewEncoder(packer).Encode(cells))
		Check(packer.Close())
		if packed.Len() <= maxCarriedBytes || len(cells) == shown {
			return base64.StdEncoding.EncodeToString(packed.Bytes())
		}
		fitting := len(cells) * maxCarriedBytes / packed.Len()
		cells = cells[:max(shown, fitting*9/10)]
	}
}
