/* Saves pixels as a PNG, uncompressed, so that the examples need no other library. */
#ifndef EXAMPLE_PNG_H
#define EXAMPLE_PNG_H

#include <stdint.h>
#include <stdio.h>

typedef struct { FILE *file; uint32_t table[256], crc, sum, sum_of_sums; } Png;

static void png_byte(Png *png, uint8_t byte) {
    putc(byte, png->file);
    png->crc = png->table[(png->crc ^ byte) & 255] ^ png->crc >> 8;
}

static void png_word(Png *png, uint32_t word) {
    for (int shift = 24; shift >= 0; shift -= 8) png_byte(png, word >> shift);
}

static void png_bytes(Png *png, const void *bytes, int count) {
    for (int i = 0; i < count; i++) png_byte(png, ((const uint8_t *)bytes)[i]);
}

static void png_open_chunk(Png *png, const char *name, uint32_t length) {
    png_word(png, length);
    png->crc = ~0u;
    png_bytes(png, name, 4);
}

static void png_image_byte(Png *png, uint8_t byte) {
    png_byte(png, byte);
    png->sum = (png->sum + byte) % 65521;
    png->sum_of_sums = (png->sum_of_sums + png->sum) % 65521;
}

/* Takes RGBA rows from the bottom up, as OpenGL has them, and drops alpha. Gives 0 on failure. */
static int save_png(const char *path, const uint8_t *pixels, int width, int height) {
    Png png = {.file = fopen(path, "wb"), .sum = 1};
    if (!png.file) return 0;
    for (uint32_t i = 0; i < 256; i++) {
        png.table[i] = i;
        for (int bit = 0; bit < 8; bit++) png.table[i] = png.table[i] >> 1 ^ (png.table[i] & 1) * 0xEDB88320;
    }
    png_bytes(&png, "\x89PNG\r\n\x1a\n", 8);
    png_open_chunk(&png, "IHDR", 13);
    png_word(&png, width);
    png_word(&png, height);
    png_bytes(&png, "\x08\x02\0\0\0", 5); /* 8-bit RGB */
    png_word(&png, ~png.crc);

    int row = 1 + 3 * width;
    png_open_chunk(&png, "IDAT", 2 + height * (5 + row) + 4);
    png_bytes(&png, "\x78\x01", 2);
    for (int y = height - 1; y >= 0; y--) {
        const uint8_t stored_block[] = {y == 0, row, row >> 8, ~row, ~row >> 8};
        png_bytes(&png, stored_block, 5);
        png_image_byte(&png, 0); /* no filter */
        for (int i = 0; i < 3 * width; i++) png_image_byte(&png, pixels[4 * (y * width + i / 3) + i % 3]);
    }
    png_word(&png, png.sum_of_sums << 16 | png.sum);
    png_word(&png, ~png.crc);

    png_open_chunk(&png, "IEND", 0);
    png_word(&png, ~png.crc);
    int written = !ferror(png.file);
    return fclose(png.file) == 0 && written;
}

#endif
