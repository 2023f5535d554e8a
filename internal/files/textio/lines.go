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

// Lines reads a source line by line, with LF, CRLF or CR as the ending. A line is part of
// a larger block of text, so copy what is kept for long.
type Lines struct {
	*Source
	scanner  *bufio.Scanner
	searched int // of the bytes at hand, those known to hold no line ending
	block    string
	plain    bool // the block has no zero byte
	ahead    []Line
	count    int
	err      error
}

// Lines starts reading s by lines.
func (s *Source) Lines() *Lines {
	scanner := bufio.NewScanner(s.Reader)
	scanner.Buffer(make([]byte, 64<<10), MaxLine)
	l := &Lines{Source: s, scanner: scanner}
	scanner.Split(l.splitBlocks)
	return l
}

// splitBlocks gives all the whole lines at hand, since one string for many lines is much
// cheaper than one for each.
func (l *Lines) splitBlocks(data []byte, atEOF bool) (advance int, block []byte, err error) {
	// A last CR may yet get its LF.
	end := bytes.LastIndexAny(bytes.TrimSuffix(data[l.searched:], []byte("\r")), "\r\n") + 1
	if end > 0 {
		end += l.searched
	}
	if atEOF && l.scanner.Err() == nil { // a failed read leaves a cut-off line
		end = len(data)
	}
	if end == 0 {
		l.searched = max(0, len(data)-1)
		return 0, nil, nil
	}
	l.searched = 0
	return end, data[:end], nil
}

func (l *Lines) scan() (Line, bool) {
	if l.err != nil {
		return Line{}, false
	}
	if l.block == "" {
		if !l.scanner.Scan() {
			if l.err = l.Wrap(l.count+1, l.scanner.Err()); errors.Is(l.err, bufio.ErrTooLong) {
				l.err = l.Errorf(l.count+1, "longer than the limit of %d MiB", MaxLine>>20)
			}
			return Line{}, false
		}
		if l.block = l.scanner.Text(); strings.Contains(l.block, "\r") {
			l.block = strings.ReplaceAll(strings.ReplaceAll(l.block, "\r\n", "\n"), "\r", "\n")
		}
		l.plain = !strings.Contains(l.block, "\x00")
	}
	var text string
	text, l.block, _ = strings.Cut(l.block, "\n")
	if l.count++; !l.plain && strings.Contains(text, "\x00") {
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
