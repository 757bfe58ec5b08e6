package main

import (
	"fmt"

	"cellwright/internal/planning/samples"
	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

func sample(arguments []string, c console) error {
	operands, err := parse(c.newFlags("sample paper|machine-shop|template FILE.xlsx"), arguments, 2)
	if err != nil {
		return err
	}
	name, path := operands[0], operands[1]
	if err := checkOutName(path); err != nil {
		return err
	}
	var data []byte
	if name == "template" {
		data, err = workbook.Template()
	} else if found, ok := samples.Find(name); ok {
		data, err = workbook.Encode(workbook.Document{Source: found.Title, Shop: found.Shop, Settings: found.Settings}, nil)
	} else {
		err = wrongCall{fmt.Errorf("There is no sample %q. Choose paper, machine-shop or template.", name)}
	}
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
