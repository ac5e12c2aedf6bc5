/* Runs Uno firmware in simavr for two seconds, wired to simavr's own HD44780 model.
 * Writes the model's two rows as raw character codes, and the pin edges for replay. Prints the
 * most stack that was used, and the longest time in microseconds that GPIOR0 held each number. */
#include <stdio.h>
#include <string.h>

#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

#include <simavr/parts/hd44780.h>

enum { PORTB = 0x25, PORTD = 0x2b, GPIOR0 = 0x3e, RAM_START = 0x100, PAINT = 0xa5, WIRES = 7 };

/* E is last, so that the model gets it after the other lines. */
static struct wire {
    const char *line;
    int port, bit, irq, level;
} wires[WIRES] = {
    {"Rs", PORTB, 0, IRQ_HD44780_RS, 0},  {"Rw", PORTB, 3, IRQ_HD44780_RW, 0},
    {"Db4", PORTD, 4, IRQ_HD44780_D4, 0}, {"Db5", PORTD, 5, IRQ_HD44780_D5, 0},
    {"Db6", PORTD, 6, IRQ_HD44780_D6, 0}, {"Db7", PORTD, 7, IRQ_HD44780_D7, 0},
    {"E", PORTB, 1, IRQ_HD44780_E, 0},
};

/* A read makes the model forget RS and R/W, so it gets every line again with each edge of E. */
static void follow(avr_t *avr, hd44780_t *lcd, struct wire *wire, FILE *edges) {
    int level = avr->data[wire->port] >> wire->bit & 1;
    if (level == wire->level && avr->cycle > 0) {
        return;
    }
    wire->level = level;
    fprintf(edges, "%llu %s %d\n", (unsigned long long)avr->cycle * 125 / 2, wire->line, level);
    for (int each = 0; each < WIRES && wire->irq == IRQ_HD44780_E; each++) {
        avr_raise_irq(lcd->irq + wires[each].irq, wires[each].level);
    }
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    static hd44780_t lcd;
    FILE *rows, *edges;
    if (argc != 4 || elf_read_firmware(argv[1], &firmware) != 0 ||
        !(rows = fopen(argv[2], "w")) || !(edges = fopen(argv[3], "w"))) {
        fputs("usage: uno FIRMWARE.elf ROWS_FILE EDGES_FILE\n", stderr);
        return 2;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = 16000000;
    memset(avr->data + RAM_START, PAINT, avr->ramend + 1 - RAM_START);

    hd44780_init(avr, &lcd, 16, 2);
    for (int bit = 4; bit < 8; bit++) {
        avr_connect_irq(lcd.irq + IRQ_HD44780_D0 + bit,
                        avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('D'), bit));
    }

    static avr_cycle_count_t longest[256];
    avr_cycle_count_t started = 0;
    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed && avr->cycle < 2 * avr->frequency) {
        for (int each = 0; each < WIRES; each++) {
            follow(avr, &lcd, &wires[each], edges);
        }
        int stopwatch = avr->data[GPIOR0];
        state = avr_run(avr);
        if (stopwatch == 0) {
            started = avr->cycle;
        } else if (avr->cycle - started > longest[stopwatch]) {
            longest[stopwatch] = avr->cycle - started;
        }
    }
    for (int stopwatch = 1; longest[stopwatch] > 0 && stopwatch < 255; stopwatch++) {
        printf("stopwatch %d %llu\n", stopwatch, (unsigned long long)(longest[stopwatch] + 15) / 16);
    }
    int untouched = firmware.datasize + firmware.bsssize + RAM_START;
    while (untouched < avr->ramend && avr->data[untouched] == PAINT) {
        untouched++;
    }
    printf("stack %d\n", avr->ramend + 1 - untouched);
    fprintf(rows, "%.16s\n%.16s\n", lcd.vram, lcd.vram + 0x40);
    return (fclose(rows) | fclose(edges)) != 0 || state == cpu_Crashed;
}
