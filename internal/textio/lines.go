package textio

import (
	"bufio"
	"bytes"
	"errors"
	"strings"
)

// Line is a line of text without its ending.
type Line struct {
	Number int
	Text   string
}

// Lines reads a source line by line, with LF, CRLF or CR as the ending.
type Lines struct {
	*Source
	scanner *bufio.Scanner
	ahead   []Line
	count   int
	err     error
}

// Lines starts reading s by lines.
func (s *Source) Lines() *Lines {
	scanner := bufio.NewScanner(s.Reader)
	scanner.Buffer(make([]byte, 64<<10), MaxLine)
	scanner.Split(splitLines)
	return &Lines{Source: s, scanner: scanner}
}

func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexByte(data, '\n')
	if end < 0 {
		end = len(data)
	}
	if cr := bytes.IndexByte(data[:end], '\r'); cr >= 0 {
		if cr+1 == len(data) && !atEOF {
			return 0, nil, nil
		}
		if cr+1 == end && end < len(data) {
			return end + 1, data[:cr], nil
		}
		return cr + 1, data[:cr], nil
	}
	if end < len(data) {
		return end + 1, data[:end], nil
	}
	if atEOF && len(data) > 0 {
		return end, data, nil
	}
	return 0, nil, nil
}

func (l *Lines) scan() (Line, bool) {
	if l.err != nil {
		return Line{}, false
	}
	// After a failed read the scanner still offers the cut-off line.
	if !l.scanner.Scan() || l.scanner.Err() != nil {
		if l.err = l.Wrap(l.count+1, l.scanner.Err()); errors.Is(l.err, bufio.ErrTooLong) {
			l.err = l.Errorf(l.count+1, "longer than the limit of %d MiB", MaxLine>>20)
		}
		return Line{}, false
	}
	l.count++
	text := l.scanner.Text()
	if strings.IndexByte(text, 0) >= 0 {
		l.err = l.Errorf(l.count, "holds a zero byte, so this is not a text file")
		return Line{}, false
	}
	// A byte-order mark stays behind in joined files, and a DOS editor ends with Ctrl-Z.
	return Line{l.count, strings.TrimSuffix(strings.TrimPrefix(text, "\ufeff"), "\x1a")}, true
}

// Next returns the next line. After false, see Err.
func (l *Lines) Next() (Line, bool) {
	if len(l.ahead) == 0 {
		return l.scan()
	}
	line := l.ahead[0]
	l.ahead = l.ahead[1:]
	return line, true
}

// Ahead returns up to n lines that Next has yet to give, or fewer if they are huge.
func (l *Lines) Ahead(n int) []Line {
	for size := 0; len(l.ahead) < n && size < MaxLine; {
		line, ok := l.scan()
		if !ok {
			break
		}
		l.ahead = append(l.ahead, line)
		size += len(line.Text)
	}
	return l.ahead[:min(n, len(l.ahead))]
}

// Seen returns all the lines that have been looked ahead at.
func (l *Lines) Seen() []Line { return l.ahead }

// Err returns what ended the reading, or nil at the end of the file.
func (l *Lines) Err() error { return l.err }
