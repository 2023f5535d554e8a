package ident

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// monthPrefixes are how the symbols begin that a spreadsheet takes for a day of each month.
var monthPrefixes = [...][]string{
	time.January: {"JAN"}, time.February: {"FEB"}, time.March: {"MARCH", "MARCHF", "MARC", "MTARC", "MAR"}, time.April: {"APR"},
	time.May: {"MAY"}, time.June: {"JUN"}, time.July: {"JUL"}, time.August: {"AUG"}, time.September: {"SEPT", "SEPTIN", "SEP"},
	time.October: {"OCT"}, time.November: {"NOV"}, time.December: {"DEC"},
}

// monthNames are in English, and in the languages whose names for these months differ most.
var monthNames = map[string]time.Month{
	"jan": 1, "feb": 2, "mar": 3, "march": 3, "mrz": 3, "mär": 3, "mars": 3, "mrt": 3, "apr": 4, "may": 5, "jun": 6, "jul": 7, "aug": 8,
	"sep": 9, "sept": 9, "set": 9, "oct": 10, "okt": 10, "ott": 10, "nov": 11, "dec": 12, "dez": 12, "déc": 12, "dic": 12,
}

var (
	dayAndMonth = regexp.MustCompile(`^(\d{1,2})[-./ ] ?(\pL+)\.?(?:[-./ ]\d{2,4})?$`)
	monthAndDay = regexp.MustCompile(`^(\pL+)[-./ ] ?(\d{1,2})(?:,? \d{4})?$`)
	yearFirst   = regexp.MustCompile(`^(?:19|20)\d\d[-/](\d{1,2})[-/](\d{1,2})(?:[ T]00:00(?::00)?)?$`)
	yearLast    = regexp.MustCompile(`^(\d{1,2})[-./](\d{1,2})[-./](?:\d\d){1,2}(?: 0?0:00(?::00)?)?$`)
)

// BeforeDate reports whether a cell is a date, and returns the symbols that a spreadsheet turns into it: SEPT2 for
// 2-Sep. With serials, it also knows the number of days by which a spreadsheet stores a date.
func BeforeDate(cell string, serials bool) (symbols []string, isDate bool) {
	add := func(month time.Month, day string) {
		number, _ := strconv.Atoi(day)
		if month < time.January || month > time.December {
			return
		}
		isDate = true
		for _, prefix := range monthPrefixes[month] {
			symbols = append(symbols, fmt.Sprint(prefix, number), fmt.Sprint(prefix, "-", number))
		}
	}
	numbered := func(digits string) time.Month {
		number, _ := strconv.Atoi(digits)
		return time.Month(number)
	}
	if found := dayAndMonth.FindStringSubmatch(cell); found != nil {
		add(monthNames[strings.ToLower(found[2])], found[1])
	} else if found := monthAndDay.FindStringSubmatch(cell); found != nil {
		add(monthNames[strings.ToLower(found[1])], found[2])
	} else if found := yearFirst.FindStringSubmatch(cell); found != nil {
		add(numbered(found[1]), found[2])
	} else if found := yearLast.FindStringSubmatch(cell); found != nil {
		add(numbered(found[1]), found[2])
		add(numbered(found[2]), found[1])
	} else if day, ok := serialDay(cell); ok && serials {
		add(day.Month(), strconv.Itoa(day.Day()))
	}
	return symbols, isDate
}

// serialDay takes only the days from 2000 to 2049 that a symbol is known to become.
func serialDay(cell string) (day time.Time, ok bool) {
	const latestDay = 15 // of SEP15
	days, err := strconv.Atoi(cell)
	if err != nil {
		return day, false
	}
	day = time.Date(1899, time.December, 30+days, 0, 0, 0, 0, time.UTC)
	isOfSymbol := day.Day() <= latestDay && (day.Month() == time.March || day.Month() >= time.September)
	return day, isOfSymbol && 2000 <= day.Year() && day.Year() < 2050
}
