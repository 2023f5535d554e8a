package greedy

// The heap is written out because container/heap would box every item.

func (q *Queue) push(it item) {
	q.heap = append(q.heap, it)
	h := q.heap
	for i := len(h) - 1; i > 0 && h[i].key < h[(i-1)/2].key; i = (i - 1) / 2 {
		h[i], h[(i-1)/2] = h[(i-1)/2], h[i]
	}
}

func (q *Queue) pop() item {
	top, last := q.heap[0], len(q.heap)-1
	q.heap[0], q.heap[last] = q.heap[last], item{}
	q.heap = q.heap[:last]
	q.down(0)
	return top
}

func (q *Queue) down(i int) {
	h := q.heap
	for child := 2*i + 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1].key < h[child].key {
			child++
		}
		if h[i].key <= h[child].key {
			return
		}
		h[i], h[child] = h[child], h[i]
	}
}
