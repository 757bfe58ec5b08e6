package workbook

// Template returns the bytes of a blank routing table for a planner to fill in.
func Template() ([]byte, error) {
	file, err := startFile(nil)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	w := &writer{file: file, styles: styleIDs{}}
	w.blankTable(routingsSheet, []int{0, 1, 3}, partHeader, planHeader, stepHeader, machineHeader, "Time (minutes)", demandHeader)
	w.blankTable(machinesSheet, []int{0, 3}, machineHeader, copiesHeader, capacityHeader, departmentHeader)
	s := w.newSheet("How to fill it in", page{widths: []float64{120}, plain: true, landscape: true})
	s.tallRow(30, words("How to fill it in", titleLook))
	for _, line := range []string{
		"On Routings, type a row for each operation. Only the part and the machine are needed.",
		"Step gives the order of the operations, such as 10, 20, 30.",
		"If a part can be made in several ways, give each way a name under Plan, such as a and b.",
		"If either of two machines can do an operation, type both: Mill 1 or Mill 2.",
		"Time is for one piece. Demand is the pieces in a period, such as a year; once for each part is enough.",
		"On Machines, list the machine types of which you have several copies.",
		"Capacity is the hours of one copy in the same period. Department is where the machine stands today.",
		"Save the file, and open it in Cellwright.",
	} {
		s.tallRow(22, words(line, look{}))
	}
	s.close()
	if w.err != nil {
		return nil, w.err
	}
	buffer, err := file.WriteToBuffer()
	return buffer.Bytes(), err
}

// blankTable formats the columns of names as text, so that Excel leaves "0123" and "1-2" alone.
func (w *writer) blankTable(title string, nameColumns []int, headers ...string) {
	s := w.newSheet(title, page{widths: []float64{22, 16, 18, 22, 16, 14}, frozenRows: 1})
	defer s.close()
	for _, column := range nameColumns {
		if w.err == nil {
			w.check(s.stream.SetColStyle(column+1, column+1, w.style(look{format: textFormat})))
		}
	}
	s.header(headers...)
}
