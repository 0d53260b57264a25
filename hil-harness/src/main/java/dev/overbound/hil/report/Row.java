package dev.overbound.hil.report;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Status;
import dev.overbound.hil.output.CsvWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The fields of one solution or one satellite's report, by name. Its first filling lays out its cells. */
final class Row implements FieldSink {
    private Cell[] cells = new Cell[0];
    private int next;

    /** One column, and its latest value. */
    static final class Cell {
        private final Field field;
        private double value = Double.NaN;
        private Status status;

        Cell(Field field) {
            this.field = field;
        }

        static Cell metres(String name) {
            return new Cell(new Field(name, Unit.METRES));
        }

        String name() {
            return field.name();
        }

        Unit unit() {
            return field.unit();
        }

        double value() {
            return value;
        }

        /** Null unless the field is a status. */
        Status status() {
            return status;
        }

        void set(double newValue) {
            value = newValue;
        }

        void writeTo(CsvWriter csv) {
            if (status == null) {
                csv.number(value, field.decimals());
            } else {
                csv.text(status.label());
            }
        }
    }

    /** Makes ready for the next filling. */
    Row rewind() {
        next = 0;
        return this;
    }

    /** For a column that only some services have. */
    Optional<Cell> find(String name) {
        return Arrays.stream(cells).filter(cell -> cell.name().equals(name)).findFirst();
    }

    /** Throws if there is no such column, so that a misspelt name cannot become an empty plot. */
    Cell cell(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("the receiver has no column '" + name + "'"));
    }

    List<Cell> cells(List<String> names) {
        return names.stream().map(this::cell).toList();
    }

    List<Cell> cells() {
        return List.of(cells);
    }

    @Override
    public void number(Field field, double value) {
        nextCell(field).value = value;
    }

    @Override
    public void whole(Field field, int value) {
        nextCell(field).value = value;
    }

    @Override
    public void status(Field field, Status value) {
        nextCell(field).status = value;
    }

    private Cell nextCell(Field field) {
        if (next == cells.length) {
            cells = Arrays.copyOf(cells, next + 1);
            cells[next] = new Cell(field);
        }
        return cells[next++];
    }
}
