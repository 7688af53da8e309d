/* A spiral galaxy of a million smooth points, drawn with no display: galaxy [FILE.png]
 *
 * Nothing here is textured. Starlight is discs smaller than a pixel, whose exact coverage makes them faint; the glow
 * and the dust are large discs that are almost transparent. */
#include "png.h"
#include <GL/osmesa.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { WIDTH = 1920, HEIGHT = 1080, POINTS = 1000000 };

typedef struct { float r, g, b; } Color;
typedef struct { float x, y, z, size; Color color; float alpha; } Point;

static const Color CREAM = {1, .93f, .8f}, AMBER = {1, .72f, .45f}, BLUE = {.42f, .6f, 1}, ICE = {.78f, .88f, 1},
                   PINK = {1, .45f, .62f}, RUST = {.2f, .08f, .04f}, WHITE = {1, 1, .97f};

static Point points[POINTS];
static int count;

/* Chance */

static float hash(uint32_t key) {
    key = (key ^ key >> 16) * 0x7FEB352D;
    key = (key ^ key >> 15) * 0x846CA68B;
    return (((key ^ key >> 16) >> 9) + .5f) / (1 << 23);
}

static float uniform(void) {
    static uint32_t state;
    return hash(++state);
}

static float normal(void) {
    float length = sqrtf(-2 * logf(uniform()));
    return length * cosf(2 * M_PI * uniform());
}

static float mix(float a, float b, float share) { return a + (b - a) * share; }

static float ramp(float low, float high, float value) {
    float share = fminf(fmaxf((value - low) / (high - low), 0), 1);
    return share * share * (3 - 2 * share);
}

static Color blend(Color a, Color b, float share) {
    return (Color){mix(a.r, b.r, share), mix(a.g, b.g, share), mix(a.b, b.b, share)};
}

/* Smooth noise around 0.5, with detail at several scales. */
static float clouds(float x, float y, int octaves) {
    if (!octaves) return .5f;
    float u = ramp(0, 1, x - floorf(x)), v = ramp(0, 1, y - floorf(y));
    uint32_t cell = (int)floorf(x) + 4099 * (int)floorf(y);
    float here = mix(mix(hash(cell), hash(cell + 1), u), mix(hash(cell + 4099), hash(cell + 4100), u), v);
    return mix(here, clouds(1.7f * x - 1.2f * y + 5, 1.2f * x + 1.7f * y, octaves - 1), .58f);
}

/* The galaxy, a disc of radius about 1 */

/* The angle of the arms at this radius: a logarithmic spiral. */
static float winding(float radius) { return 3.1f * logf(radius + .06f) + 1.2f; }

/* From 0 between the arms to 1 on their crest, or on a line that trails it by `lag`. */
static float arms(Point p, float lag, float sharpness) {
    float radius = hypotf(p.x, p.y);
    float phase = atan2f(p.y, p.x) - winding(radius) + lag + 1.1f * (clouds(4 * p.x + 9, 4 * p.y, 3) - .5f);
    float main_pair = powf(fabsf(cosf(phase)), sharpness),
          branches = powf(fabsf(sinf(phase + radius - .5f)), 2 * sharpness);
    return fmaxf(main_pair, .55f * branches * ramp(.25f, .55f, radius));
}

/* Noise that the rotation has drawn out along the arms. */
static float streaks(Point p, float scale) {
    float turn = .6f * winding(hypotf(p.x, p.y)), c = cosf(turn), s = sinf(turn);
    return clouds(scale * (c * p.x + s * p.y), scale * (c * p.y - s * p.x), 4);
}

static float old_stars(Point p) { return mix(1, .22f + .78f * arms(p, 0, 3), ramp(.05f, .35f, hypotf(p.x, p.y))); }

static float young_stars(Point p) {
    return arms(p, 0, 7) * ramp(.3f, .7f, streaks(p, 17)) * ramp(.1f, .4f, hypotf(p.x, p.y));
}

static float nurseries(Point p) { return young_stars(p) * arms(p, .1f, 14); }

static float dust(Point p) {
    float lanes = arms(p, .3f, 30) * ramp(.35f, .6f, streaks(p, 26));
    float filaments = ramp(.035f, 0, fabsf(streaks(p, 11) - .5f)) * ramp(.4f, .65f, clouds(14 * p.x, 14 * p.y, 3));
    return fmaxf(lanes, .6f * filaments) * ramp(.03f, .2f, hypotf(p.x, p.y));
}

/* A place in a disc that thins out exponentially, chosen in proportion to `density`. */
static Point place(float scale, float thickness, float (*density)(Point)) {
    for (;;) {
        float radius = -scale * logf(uniform() * uniform()), angle = 2 * M_PI * uniform(), chance = uniform();
        float edge = ramp(1.25f, .6f, radius);
        Point p = {.x = radius * cosf(angle), .y = radius * sinf(angle)};
        if (chance >= edge || chance >= edge * density(p)) continue;
        p.z = thickness * normal();
        return p;
    }
}

static Point near(Point centre, float spread, float flatness) {
    centre.x += spread * normal();
    centre.y += spread * normal();
    centre.z += spread * flatness * normal();
    return centre;
}

static void add(Point p, float size, Color color, float alpha) {
    if (count < POINTS) points[count++] = (Point){p.x, p.y, p.z, size, color, alpha};
}

static Color disc_color(Point p) {
    float radius = hypotf(p.x, p.y);
    return blend(blend(CREAM, AMBER, ramp(0, .2f, radius) * .45f), BLUE, ramp(.1f, .6f, radius));
}

static void add_disc(void) {
    for (int i = 0; i < 40000; i++) {
        Point p = place(.3f, .02f, old_stars);
        add(p, mix(14, 48, uniform()), disc_color(p), mix(.004f, .014f, uniform()));
    }
    for (int i = 0; i < 520000; i++) {
        Point p = place(.27f, .015f, old_stars);
        add(p, mix(.5f, 1.4f, uniform()), blend(disc_color(p), WHITE, .4f * uniform()), .16f);
    }
    for (int i = 0; i < 30000; i++)
        add(place(.45f, .006f, young_stars), mix(4, 14, uniform()), blend(BLUE, ICE, .6f * uniform()), .025f);
}

static void add_dust(void) {
    for (int i = 0; i < 130000; i++) add(place(.24f, .002f, dust), mix(2, 7, uniform()), RUST, .036f);
}

static void add_young_stars(void) {
    for (int i = 0; i < 110000; i++)
        add(place(.5f, .008f, young_stars), .6f + 1.5f * powf(uniform(), 8), blend(BLUE, WHITE, uniform()), .55f);
    for (int cluster = 0; cluster < 700; cluster++) {
        Point centre = place(.45f, .003f, nurseries);
        float extent = .3f + powf(uniform(), 4);
        for (int i = 0; cluster % 3 && i < 45 * extent; i++)
            add(near(centre, .006f * extent, .3f), mix(2, 7, uniform()), PINK, .08f);
        for (int i = 0; i < 25 * extent; i++) add(near(centre, .006f * extent, 1), mix(.6f, 1.7f, uniform()), ICE, .8f);
    }
}

static void add_bulge(void) {
    for (int i = 0; i < 70000; i++) {
        float spread = .004f + .1f * powf(uniform(), .8f);
        Color color = blend(WHITE, blend(CREAM, AMBER, .7f * ramp(.03f, .1f, spread)), ramp(0, .04f, spread));
        Point p = near((Point){0}, spread, .6f);
        if (i % 10) add(p, 1, color, .2f);
        else add(p, 8 + 300 * spread * uniform(), color, .012f);
    }
}

/* The stars of our own sky, in pixels */

static void add_bright_star(Point p, float reach, Color color) {
    for (float size = 1.6f * reach; size > 2; size *= .88f)
        add(p, size, color, fminf(1, .006f + 2.5f / (size * size) * reach / 12));
    for (float offset = -reach; offset < reach; offset += .5f) {
        float alpha = .5f * powf(1 - fabsf(offset) / reach, 2);
        add((Point){.x = p.x + offset * .96f, .y = p.y + offset * .28f}, 1.1f, color, alpha);
        add((Point){.x = p.x - offset * .28f, .y = p.y + offset * .96f}, 1.1f, color, alpha);
    }
    add(p, 1.5f + reach / 12, WHITE, 1);
}

static void add_sky(void) {
    for (int i = 0; count < POINTS; i++) {
        Point p = {0};
        p.x = WIDTH * uniform();
        p.y = HEIGHT * uniform();
        Color color = blend(WHITE, i % 3 ? BLUE : AMBER, uniform());
        if (i < 24) add_bright_star(p, 8 + 44 * powf(uniform(), 4), color);
        else add(p, .15f + .3f * powf(uniform(), 2) + 2 * powf(uniform(), 120), color, .9f);
    }
}

/* Drawing */

static void draw_points(int first, int end) {
    for (const Point *p = points + first; p < points + end; p++) {
        glPointSize(p->size);
        glBegin(GL_POINTS);
        glColor4f(p->color.r, p->color.g, p->color.b, p->alpha);
        glVertex3f(p->x, p->y, p->z);
        glEnd();
    }
}

static void draw(int first_of_sky) {
    glClearColor(.008f, .01f, .028f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    /* Unlike addition, this nears white gradually, as film does. */
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

    glMatrixMode(GL_PROJECTION);
    glFrustum(-.29, .29, -.29 * HEIGHT / WIDTH, .29 * HEIGHT / WIDTH, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, .03f, -4.15f);
    glRotatef(17, 0, 0, 1);
    glRotatef(-59, 1, 0, 0);
    draw_points(0, first_of_sky);

    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
    draw_points(first_of_sky, count);
    glFinish();
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    const char *path = argc > 1 ? argv[1] : "galaxy.png";
    static GLubyte pixels[WIDTH * HEIGHT * 4];
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL);
    if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) {
        fputs("no OpenGL context\n", stderr);
        return 1;
    }

    add_disc();
    add_dust();
    add_young_stars();
    add_bulge();
    int first_of_sky = count;
    add_sky();

    double start = now();
    draw(first_of_sky);
    double seconds = now() - start;
    OSMesaDestroyContext(context);
    if (!save_png(path, pixels, WIDTH, HEIGHT)) {
        perror(path);
        return 1;
    }
    printf("%s: %d smooth points at %dx%d, drawn in %.0f ms\n", path, count, WIDTH, HEIGHT, 1000 * seconds);
    return 0;
}
