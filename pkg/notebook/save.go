package notebook

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/table"
)

// Save writes an answer in the form that the file's extension asks for: its table as .csv, .tsv or .xlsx, its figure
// as .svg, .pdf or .png, its network as .graphml, or the page of a protein or a list as .html. It also takes a frame or
// a figure. It makes the folder if need be, and says what it wrote.
func Save(path string, answer any) {
	Check(Context().Err()) // what a stopped cell has may be unfinished
	what := Must(save(path, answer))
	Show("Wrote " + path + ": " + what + ".")
}

func save(path string, answer any) (what string, err error) {
	v, _ := viewsOf(answer)
	var write func() error
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case extension == ".xlsx" && v.sheets != nil:
		what = "a workbook with a sheet for each table"
		write = func() error {
			return atomicfile.Write(path, func(w io.Writer) error { return table.WriteXLSX(w, v.sheets()...) })
		}
	case (extension == ".csv" || extension == ".tsv" || extension == ".xlsx") && v.table != nil:
		df := v.table()
		what = fmt.Sprintf("a table of %d %s, whose columns are %s", df.Nrow(), Either(df.Nrow() == 1, "row", "rows"), tell.FirstOf(df.Names(), 4, ", "))
		write = func() error { return table.Save(path, df) }
	case (extension == ".svg" || extension == ".pdf" || extension == ".png") && v.figure != nil:
		f := v.figure()
		what = "the figure “" + f.Title + "”"
		write = func() error { return f.Save(path) }
		if warning := f.Warning(); warning != "" && extension != ".svg" {
			what += "; but " + warning
		}
	case extension == ".graphml" && v.graphML != nil:
		what = "a network for Cytoscape"
		write = func() error { return atomicfile.Write(path, v.graphML) }
	case extension == ".html" && v.page != nil:
		what = "a page that needs no other file"
		write = func() error { return atomicfile.Write(path, v.page) }
	default:
		return "", fmt.Errorf("%s: this answer has no such form; %s", path, v.forms())
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	return what, write()
}

func (v views) forms() string {
	var forms []string
	if v.table != nil {
		forms = append(forms, ".csv", ".tsv", ".xlsx")
	}
	if v.figure != nil {
		forms = append(forms, ".svg", ".pdf", ".png")
	}
	if v.graphML != nil {
		forms = append(forms, ".graphml")
	}
	if v.page != nil {
		forms = append(forms, ".html")
	}
	if forms == nil {
		return "it cannot be saved"
	}
	return "it has " + strings.Join(forms, ", ")
}
