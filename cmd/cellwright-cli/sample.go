package main

import (
	"context"
	"fmt"

	"cellwright/internal/planning/samples"
	"cellwright/io/workbook"
)

func sample(ctx context.Context, arguments []string, c console) error {
	flags := c.newFlags("sample paper|machine-shop|template FILE.xlsx")
	var out output
	out.registerIgnoreLock(flags)
	operands, err := parse(flags, arguments, 2)
	if err != nil {
		return err
	}
	name := operands[0]
	out.path = operands[1]
	if err := checkOutName(out.path); err != nil {
		return err
	}
	if name == "template" {
		return out.saveTemplate(c)
	}
	found, ok := samples.Find(name)
	if !ok {
		return wrongCall{fmt.Errorf("There is no sample %q. Choose paper, machine-shop or template.", name)}
	}
	return out.save(ctx, workbook.Document{Source: found.Title, Shop: found.Shop, Settings: found.Settings, Floor: found.Floor}, nil, "", c)
}
