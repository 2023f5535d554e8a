package textio

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	workbookPath = "xl/workbook.xml"
	maxRows      = 1 << 20 // Excel's own limits
	maxColumns   = 1 << 14
)

// workbook turns one sheet into tab-separated text, a line for each row. It is read
// here rather than by a spreadsheet library so that it stays under the same limits as
// every other file.
type workbook struct {
	source  *Source
	archive *zip.Reader
	strings []string
	isDate  []bool // for each cell style
	text    bytes.Buffer
	row     int
}

func (s *Source) openWorkbook(archive *zip.Reader) (io.Reader, error) {
	w := &workbook{source: s, archive: archive}
	if s.options.Encoding != "" {
		s.Note("Options.Encoding does not apply to a workbook")
	}
	s.options.Encoding = ""
	var names, ids []string
	targets := map[string]string{}
	err := errors.Join(
		w.scan(workbookPath, func(_ *XML, e xml.StartElement) error {
			if e.Name.Local == "sheet" && (Attribute(e, "state") == "" || Attribute(e, "state") == "visible" || s.options.Part != "") {
				names, ids = append(names, Attribute(e, "name")), append(ids, Attribute(e, "id"))
			}
			return nil
		}),
		w.scan("xl/_rels/workbook.xml.rels", func(_ *XML, e xml.StartElement) error {
			target := Attribute(e, "Target")
			if !strings.HasPrefix(target, "/") {
				target = path.Join("xl", target)
			}
			targets[Attribute(e, "Id")] = strings.TrimPrefix(target, "/")
			return nil
		}),
		w.scan("xl/sharedStrings.xml", w.readString),
		w.readStyles(),
	)
	if err != nil {
		return nil, fmt.Errorf("a damaged workbook: %w", err)
	}
	for i, name := range names {
		if s.options.Part != "" && !strings.EqualFold(name, s.options.Part) {
			continue
		}
		w.text.Reset()
		w.row = 0
		if err := w.scan(targets[ids[i]], w.readRow); err != nil {
			return nil, fmt.Errorf("sheet %q, row %d: %w", name, w.row, err)
		}
		if len(bytes.TrimSpace(w.text.Bytes())) == 0 {
			continue
		}
		if len(names) > 1 && s.options.Part == "" {
			s.Note("read the sheet %q, of %q; choose another with Options.Part", name, names)
		}
		s.options.Part = ""
		return &w.text, nil
	}
	return nil, fmt.Errorf("no sheet with data was found among %q; choose one with Options.Part", names)
}

// scan visits the elements of a part. One that is missing has none.
func (w *workbook) scan(name string, visit func(*XML, xml.StartElement) error) error {
	f, err := w.archive.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer f.Close()
	x := NewXML(w.source.guard(f))
	return x.Each(func(e xml.StartElement) error { return visit(x, e) })
}

// cellText joins the current element's values and text runs, without phonetic hints
// and formulas.
func cellText(x *XML) (string, error) {
	var joined strings.Builder
	err := x.Each(func(e xml.StartElement) error {
		if !slices.Contains([]string{"t", "v", "rPh", "f"}, e.Name.Local) {
			return nil
		}
		text, err := x.Text()
		if e.Name.Local == "t" || e.Name.Local == "v" {
			joined.WriteString(text)
		}
		return err
	})
	return unescapeCell(joined.String()), err
}

var cellEscape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescapeCell reads the _x000D_ by which a workbook writes what XML cannot hold.
func unescapeCell(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return cellEscape.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}

func (w *workbook) readString(x *XML, e xml.StartElement) error {
	if e.Name.Local != "si" {
		return nil
	}
	text, err := cellText(x)
	w.strings = append(w.strings, text)
	return err
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|\\.`)
	formatDate     = regexp.MustCompile(`(?i)d|yy|mmm`)
)

func (w *workbook) readStyles() error {
	dates := map[string]bool{"14": true, "15": true, "16": true, "17": true, "22": true}
	return w.scan("xl/styles.xml", func(x *XML, e xml.StartElement) error {
		switch e.Name.Local {
		case "numFmt":
			dates[Attribute(e, "numFmtId")] = formatDate.MatchString(formatLiterals.ReplaceAllString(Attribute(e, "formatCode"), ""))
		case "cellXfs":
			return x.Each(func(e xml.StartElement) error {
				if e.Name.Local == "xf" {
					w.isDate = append(w.isDate, dates[Attribute(e, "numFmtId")])
				}
				return nil
			})
		}
		return nil
	})
}

func (w *workbook) readRow(x *XML, e xml.StartElement) error {
	if e.Name.Local != "row" {
		return nil
	}
	number, _ := strconv.Atoi(Attribute(e, "r"))
	if number > maxRows || w.text.Len() > maxInMemory {
		return errors.New("past the limit of 1,048,576 rows or 1 GiB of text")
	}
	for w.row++; w.row < number; w.row++ {
		w.text.WriteByte('\n')
	}
	var cells []string
	err := x.Each(func(e xml.StartElement) error {
		column := 0
		for _, letter := range strings.TrimRight(Attribute(e, "r"), "0123456789") {
			if column = 26*column + int(letter-'A') + 1; column > maxColumns {
				return errors.New("past the limit of 16,384 columns")
			}
		}
		for len(cells)+1 < column {
			cells = append(cells, "")
		}
		value, err := w.cellValue(x, e)
		cells = append(cells, Quote(strings.NewReplacer("\n", " ", "\r", "").Replace(value), '\t'))
		return err
	})
	w.text.WriteString(strings.Join(cells, "\t") + "\n")
	return err
}

func (w *workbook) cellValue(x *XML, e xml.StartElement) (string, error) {
	value, err := cellText(x)
	if err != nil || value == "" {
		return "", err
	}
	switch Attribute(e, "t") {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(w.strings) {
			return "", errors.New("a cell points to a missing string")
		}
		return w.strings[i], nil
	case "e":
		return "#N/A", nil // any failed formula leaves a missing value
	case "b":
		return map[bool]string{false: "FALSE", true: "TRUE"}[value == "1"], nil
	case "", "n":
		style, _ := strconv.Atoi(Attribute(e, "s"))
		if days, err := strconv.ParseFloat(value, 64); err == nil && 0 <= style && style < len(w.isDate) && w.isDate[style] {
			return time.Date(1899, 12, 30+int(days), 0, 0, 0, 0, time.UTC).Format(time.DateOnly), nil
		}
	}
	return value, nil
}
