/* Display lists from fonts, held against GDI's own text. */
#include "wgl.h"

enum { SIDE = 256, LISTS = 1000, LEFT = 20, BASELINE = 70 };

static HDC dc;

static void use_font(int height, bool is_italic) {
    HFONT font = CreateFontA(-height, 0, 0, 0, FW_NORMAL, is_italic, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0,
                             NONANTIALIASED_QUALITY, 0, "Tahoma");
    CHECK(SelectObject(dc, font));
}

static void open_page(void) {
    dc = open_dib(SIDE, SIDE, 32).dc;
    use_window_coordinates();
    fill(BLACK);
}

/* Gives how many pixels are ink in only one of OpenGL's picture and GDI's text, and how many GDI has. */
static int count_differences(const wchar_t *words, int *ink) {
    Dib page = make_dib(SIDE, SIDE, 32);
    SelectObject(page.dc, GetCurrentObject(dc, OBJ_FONT));
    SetTextColor(page.dc, WHITE), SetBkMode(page.dc, TRANSPARENT), SetTextAlign(page.dc, TA_BASELINE);
    CHECK(TextOutW(page.dc, LEFT, SIDE - BASELINE, words, wcslen(words)) && GdiFlush());
    Pixel *ours = read_pixels(0, 0, SIDE, SIDE);
    int differences = *ink = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        bool is_ink = page.bits[4 * i] > 127;
        *ink += is_ink, differences += is_ink != (ours[i].r > 0);
    }
    return differences;
}

static void check_bitmap_text(const wchar_t *words, GLenum type, const void *codes) {
    int ink;
    fill(BLACK), glWindowPos2i(LEFT, BASELINE), glListBase(LISTS);
    glCallLists(wcslen(words), type, codes);
    CHECK_EQ(count_differences(words, &ink), 0);
    CHECK(ink > 50);
}

TEST(bitmap_fonts_draw_what_gdi_does) {
    open_page();
    SelectObject(dc, GetStockObject(SYSTEM_FONT));
    CHECK(wglUseFontBitmapsA(dc, 0, 256, LISTS));
    check_bitmap_text(L"Wig, j_\xE9!", GL_UNSIGNED_BYTE, "Wig, j_\xE9!");
    use_font(30, true);
    CHECK(wglUseFontBitmapsA(dc, ' ', 224, LISTS + ' '));
    check_bitmap_text(L"fj \x20AC|", GL_UNSIGNED_BYTE, "fj \x80|");
    CHECK(wglUseFontBitmapsW(dc, 0x410, 32, LISTS + 0x410));
    check_bitmap_text(L"\x416\x414", GL_UNSIGNED_SHORT, L"\x416\x414");
    CHECK(wglUseFontBitmapsA(dc, 0, 2, 0) && glIsList(1));
    CHECK_NO_ERROR();
}

enum { EM = 140 };

TEST(outline_polygons_cover_what_gdi_does_and_advance_by_their_metrics) {
    open_page(), use_font(EM, false);
    GLYPHMETRICSFLOAT metrics[96];
    CHECK(wglUseFontOutlinesW(dc, ' ', 96, LISTS + ' ', 0, 0, WGL_FONT_POLYGONS, metrics));
    glEnable(GL_CULL_FACE), glTranslatef(LEFT, BASELINE, 0), glScalef(EM, EM, 1), glListBase(LISTS);
    glCallLists(3, GL_UNSIGNED_BYTE, "g B");
    int ink, differences = count_differences(L"g B", &ink);
    /* GDI fits its outlines to the pixels. */
    CHECK(ink > 4000 && differences < ink / 6);
    GLfloat matrix[16];
    SIZE extent;
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix), GetTextExtentPoint32A(dc, "g B", 3, &extent);
    CHECK_NEAR(matrix[12], LEFT + extent.cx, 2);
    float advance = metrics['g' - ' '].gmfCellIncX + metrics[0].gmfCellIncX + metrics['B' - ' '].gmfCellIncX;
    CHECK_NEAR(matrix[12], LEFT + EM * advance, 0.01);
}

/* How many primitives the list makes, and the box around them in units of the em square. */
static int measure(GLuint list, GLenum token, GLfloat low[3], GLfloat high[3]) {
    static GLfloat values[1 << 16];
    int corners = token == GL_POLYGON_TOKEN ? 3 : 2, count = 0;
    glLoadIdentity(), glTranslatef(100, 100, 0), glScalef(100, 100, 1);
    glFeedbackBuffer(COUNT_OF(values), GL_3D, values), glRenderMode(GL_FEEDBACK), glCallList(list);
    for (int axis = 0; axis < 3; axis++) low[axis] = INFINITY, high[axis] = -INFINITY;
    for (GLfloat *at = values, *end = values + glRenderMode(GL_RENDER); at < end; count++) {
        CHECK(*at == token || (*at == GL_LINE_RESET_TOKEN && token == GL_LINE_TOKEN));
        if (*at++ == GL_POLYGON_TOKEN) corners = *at++;
        for (int index = 0; index < 3 * corners; index++, at++) {
            GLfloat value = index % 3 == 2 ? 2 * *at - 1 : *at / 100 - 1;
            low[index % 3] = fminf(low[index % 3], value), high[index % 3] = fmaxf(high[index % 3], value);
        }
    }
    return count;
}

TEST(outlines_fill_their_black_box_to_the_depth_asked_for) {
    open_page(), use_font(12, false);
    for (int format = WGL_FONT_LINES; format <= WGL_FONT_POLYGONS; format++) {
        GLYPHMETRICSFLOAT box;
        GLfloat low[3], high[3];
        GLenum token = format == WGL_FONT_LINES ? GL_LINE_TOKEN : GL_POLYGON_TOKEN;
        CHECK(wglUseFontOutlinesA(dc, 'O', 1, 1, 0, 0.25f, format, &box));
        int fine = measure(1, token, low, high);
        POINTFLOAT corner = box.gmfptGlyphOrigin;
        CHECK(box.gmfBlackBoxY > 0.6 && box.gmfBlackBoxY < 0.9);
        /* The box also holds the control points of the curves. */
        CHECK_FLOATS(low, 0.01, corner.x, corner.y - box.gmfBlackBoxY, -0.25);
        CHECK_FLOATS(high, 0.01, corner.x + box.gmfBlackBoxX, corner.y, 0);
        CHECK(wglUseFontOutlinesA(dc, 'O', 1, 1, 0.02f, 0.25f, format, NULL));
        CHECK(2 * measure(1, token, low, high) < fine);
    }
}

/* With the light at the eye, a face that is seen is lit only if its normal points outwards. */
TEST(an_extruded_glyph_is_closed_and_faces_outwards) {
    open_page(), use_font(12, false);
    CHECK(wglUseFontOutlinesA(dc, 'R', 1, 1, 0, 0.3f, WGL_FONT_POLYGONS, NULL));
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glOrtho(-1, 1, -1, 1, -2, 2), glMatrixMode(GL_MODELVIEW);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[4]){0});
    glEnable(GL_LIGHT0);
    for (int angle = 20; angle < 360; angle += 70) {
        describe_case("turned by %d", angle);
        int covered[2];
        for (int is_shaded = 0; is_shaded < 2; is_shaded++) {
            (is_shaded ? glEnable : glDisable)(GL_CULL_FACE), (is_shaded ? glEnable : glDisable)(GL_LIGHTING);
            fill(BLACK), glLoadIdentity(), glRotatef(angle, 1, 2, 0), glCallList(1);
            covered[is_shaded] = count_lit_pixels(SIDE, SIDE);
        }
        CHECK(covered[0] > 2000);
        CHECK_NEAR(covered[1], covered[0], covered[0] / 100);
    }
}

TEST(a_call_that_fails_makes_no_list) {
    CHECK_FAILS(wglUseFontBitmapsA(make_dib(1, 1, 32).dc, 'A', 1, 1), ERROR_DC_NOT_FOUND);
    open_page();
    SelectObject(dc, GetStockObject(SYSTEM_FONT));
    CHECK_FAILS(wglUseFontOutlinesA(dc, 'A', 1, 1, 0, 0, WGL_FONT_LINES, NULL), ERROR_NOT_SUPPORTED);
    use_font(12, false);
    CHECK_FAILS(wglUseFontBitmapsW(BAD_DC, 'A', 1, 1), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglUseFontBitmapsW(dc, 'A', -1, 1), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontOutlinesW(dc, 'A', 1, 1, -1, 0, WGL_FONT_LINES, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontOutlinesW(dc, 'A', 1, 1, 0, NAN, WGL_FONT_LINES, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontOutlinesW(dc, 'A', 1, 1, 0, 0, 2, NULL), ERROR_INVALID_PARAMETER);
    CHECK(!glIsList(1));
}
