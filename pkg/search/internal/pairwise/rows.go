package pairwise

import "math"

type cell interface{ int16 | int32 }

// rowKernel computes a row of Smith-Waterman's matrix for each code of target, and its maximum.
//
// Rows are striped (Farrar 2007): each lane holds a run of the query's positions. A row has len(e)
// cells that leave out the gaps which began in an earlier lane, and then one more vector with the
// best such gap for each lane. h starts with the row above, and each row is written stride
// further on. e holds the gaps that run down the columns.
type rowKernel[T cell] func(maxima, profile []T, target []byte, h, e []T, stride int)

// rowsGo has one lane of 32 bits, so it also serves where 16 bits overflow.
func rowsGo(maxima, profile []int32, target []byte, h, e []int32, stride int) {
	for j, code := range target {
		scores, above, row := profile[int(code)*len(e):][:len(e)], h[j*stride:][:len(e)], h[(j+1)*stride:][:len(e)+1]
		var diagonal, along, highest int32
		for i, down := range e {
			value := max(diagonal+scores[i], down)
			diagonal, row[i], highest = above[i], max(value, along), max(highest, value)
			opened := max(value-GapOpen-GapExtend, 0)
			e[i], along = max(down-GapExtend, opened), max(along-GapExtend, opened)
		}
		row[len(e)], maxima[j] = 0, highest
	}
}

// stripes is a query's profile in a kernel's layout, and that kernel's memory.
type stripes[T cell] struct {
	kernel        rowKernel[T]
	lanes, run    int // run is the number of positions in a lane
	query         Profile
	profile       []T
	h, e, maxima  []T
	checkpoints   []T
	matrixMaximum int // the cells that are stored at once
}

func (s *stripes[T]) width() int { return s.run * s.lanes }

func (s *stripes[T]) stride() int { return s.width() + s.lanes }

func (s *stripes[T]) setQuery(query Profile) {
	s.query, s.run = query, max(1, (len(query)+s.lanes-1)/s.lanes)
	s.profile = aligned(s.profile, Letters*s.width())
	for i := range s.width() {
		for code := range Letters {
			score := T(math.MinInt16)
			if i < len(query) {
				score = T(query[i][code])
			}
			s.profile[code*s.width()+i%s.run*s.lanes+i/s.run] = score
		}
	}
}

// start clears the row above the first, with room for that many more.
func (s *stripes[T]) start(rows int) {
	s.h, s.e = aligned(s.h, (rows+1)*s.stride()), aligned(s.e, s.width())
	clear(s.h[:s.stride()])
	clear(s.e)
}

// at returns position i of the stored row j.
func (s *stripes[T]) at(j, i int) int {
	row, lane, k := s.h[j*s.stride():], i/s.run, i%s.run
	return max(int(row[k*s.lanes+lane]), int(row[s.width()+lane])-k*GapExtend)
}
