package table

import (
	"errors"
	"fmt"
	"io"
	"math"
	"unicode/utf8"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"
	"github.com/xuri/excelize/v2"
)

// Sheet is one table of a workbook.
type Sheet struct {
	Name  string
	Frame dataframe.DataFrame
}

// WriteXLSX writes a workbook. Text stays text: SEPT2 is no date, and =x is no formula.
func WriteXLSX(w io.Writer, sheets ...Sheet) (err error) {
	for _, sheet := range sheets {
		if err := checkSheet(sheet.Frame); err != nil {
			return fmt.Errorf("sheet %s: %w", sheet.Name, err)
		}
	}
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	const textFormat = 49 // keeps a cell text even after somebody edits it
	var styles cellStyles
	if styles.text, err = book.NewStyle(&excelize.Style{NumFmt: textFormat}); err != nil {
		return err
	}
	if styles.heading, err = book.NewStyle(&excelize.Style{NumFmt: textFormat, Font: &excelize.Font{Bold: true}}); err != nil {
		return err
	}
	for i, sheet := range sheets {
		if i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), sheet.Name)
		} else {
			_, err = book.NewSheet(sheet.Name)
		}
		if err == nil {
			err = writeSheet(book, sheet, styles)
		}
		if err != nil {
			return fmt.Errorf("sheet %s: %w", sheet.Name, err)
		}
	}
	return book.Write(w)
}

type cellStyles struct{ text, heading int }

func checkSheet(df dataframe.DataFrame) error {
	switch {
	case df.Nrow() >= excelize.TotalRows:
		return fmt.Errorf("%d rows are more than a sheet holds; save the table as TSV", df.Nrow())
	case df.Ncol() > excelize.MaxColumns:
		return fmt.Errorf("%d columns are more than the %d that Excel holds; save the table as TSV", df.Ncol(), excelize.MaxColumns)
	}
	return df.Err
}

func writeSheet(book *excelize.File, sheet Sheet, styles cellStyles) error {
	const mostFitted = 100 // the library copies all widths to set one
	df := sheet.Frame
	if err := addFilters(book, sheet); err != nil {
		return err
	}
	out, err := book.NewStreamWriter(sheet.Name)
	if err != nil {
		return err
	}
	cells := make([]any, df.Ncol())
	for c, heading := range df.Names() {
		cells[c] = textCell(heading, styles.heading)
		if c < mostFitted {
			err = errors.Join(err, out.SetColWidth(c+1, c+1, columnWidth(df, c, heading)))
		}
	}
	headingStays := &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	err = errors.Join(err, out.SetPanes(headingStays), out.SetRow("A1", cells))
	for row := 0; err == nil && row < df.Nrow(); row++ {
		for c := range cells {
			cells[c] = cellOf(df.Elem(row, c), styles.text)
		}
		err = out.SetRow(fmt.Sprint("A", row+2), cells)
	}
	if err != nil {
		return err
	}
	return out.Flush()
}

// addFilters gives each heading a menu to sort and filter by.
func addFilters(book *excelize.File, sheet Sheet) error {
	if sheet.Frame.Nrow() == 0 {
		return nil
	}
	lastCell, err := excelize.CoordinatesToCellName(sheet.Frame.Ncol(), sheet.Frame.Nrow()+1)
	if err != nil {
		return err
	}
	return book.AutoFilter(sheet.Name, "A1:"+lastCell, nil)
}

func columnWidth(df dataframe.DataFrame, column int, heading string) float64 {
	const sampled, narrowest, widest = 200, 10, 60
	const filterButton = 2
	width := max(narrowest, utf8.RuneCountInString(heading)+filterButton)
	for row := range min(sampled, df.Nrow()) {
		width = max(width, utf8.RuneCountInString(df.Elem(row, column).String()))
	}
	return float64(min(width, widest) + 2)
}

func cellOf(e series.Element, textStyle int) any {
	switch {
	case e.Type() == series.String && e.String() == "":
		return nil
	case e.Type() == series.String:
		return textCell(e.String(), textStyle)
	case e.IsNA():
		return nil
	case math.IsInf(e.Float(), 0):
		return textCell(fmt.Sprint(e.Float()), textStyle)
	}
	return e.Val()
}

// textCell says so where it cuts a text that is too long for a cell.
func textCell(text string, style int) excelize.Cell {
	const mark = " … (cut here; the TSV has it all)"
	if len(text) > excelize.TotalCellChars {
		end := excelize.TotalCellChars - len(mark)
		for !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end] + mark
	}
	return excelize.Cell{Value: text, StyleID: style}
}
