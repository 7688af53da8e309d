/* Lines on a multisampled buffer. */
#include "images.h"

enum { SIDE = 64, LINES = 3000 };

static Pixel *draw_lines(GLuint framebuffer, const int box[4]) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(box[0], box[1], box[2], box[3]);
    seed_random(1);
    glBegin(GL_LINES);
    for (int line = 0; line < LINES; line++) {
        double x = random_between(0, SIDE), y = random_between(0, SIDE);
        glColor3d(x / SIDE, y / SIDE, 1);
        glVertex2d(x, y);
        glVertex2d(x + random_between(-2, 2), y + random_between(-2, 2));
    }
    glEnd();
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return read_pixels(0, 0, SIDE, SIDE);
}

TEST(the_scissor_box_only_cuts_them) {
    const int boxes[][4] = {{24, 24, 16, 16}, {20, 18, 4, 2}, {21, 19, 17, 13}};
    open_context(SIDE, SIDE);
    use_window_coordinates();
    GLuint framebuffer = bind_new_framebuffer();
    attach_new_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, SIDE, SIDE);
    for (int width = 1; width < 30; width += 7) {
        glLineWidth(width);
        Pixel *whole = draw_lines(framebuffer, (int[]){0, 0, SIDE, SIDE});
        for (int number = 0; number < COUNT_OF(boxes); number++) {
            const int *box = boxes[number];
            Pixel *cut = draw_lines(framebuffer, box), blank = {0};
            for (int y = 0; y < SIDE; y++)
                for (int x = 0; x < SIDE; x++) {
                    describe_case("width %d, box %d, pixel (%d, %d)", width, number, x, y);
                    bool is_inside = x >= box[0] && x < box[0] + box[2] && y >= box[1] && y < box[1] + box[3];
                    CHECK_BYTES(&cut[y * SIDE + x], is_inside ? &whole[y * SIDE + x] : &blank, sizeof blank);
                }
            free(cut);
        }
        free(whole);
    }
    CHECK_NO_ERROR();
}
