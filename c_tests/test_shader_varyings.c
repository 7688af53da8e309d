/* What passes from vertices to a fragment shader, through clipping and every kind of primitive. */
#include "shaders.h"
#include "single_points.h"

enum { SIDE = 64 };

/* Red runs from 0 at the left to 1 at the right, where w is 3. Each z is this share of w. */
static void draw_receding_quad(float left_z, float right_z) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float right = corner == 1 || corner == 2, w = 1 + 2 * right;
        glColor3f(right, 0, 0);
        glVertex4f((2 * right - 1) * w, (corner < 2 ? -1 : 1) * w, (right ? right_z : left_z) * w, w);
    }
    glEnd();
}

TEST(qualifiers_hold_through_clipping) {
    open_context(SIDE, SIDE);
    use_shaders(GLSL(130, out float a; noperspective out float b; flat out int c; void main() {
                    gl_Position = gl_Vertex;
                    a = gl_Color.r, b = gl_Color.r, c = gl_Vertex.y > 0. ? 51 : 0;
                }),
                GLSL(130, in float a; noperspective in float b; flat in int c; void main() {
                    gl_FragColor = vec4(a, b, float(c) / 255., 1);
                }));
    draw_receding_quad(-3, 1);
    CHECK_RECT(0, 0, SIDE / 2, SIDE, 0, 0, 0, 0);
    for (int x = SIDE / 2; x < SIDE; x++) {
        double share = (x + .5) / SIDE;
        CHECK_RECT_NEAR(x, 0, 1, SIDE, 255 * (share / 3) / (1 - share + share / 3), 255 * share, 51, 255, 0.6);
    }
}

TEST(clip_distances_cut_only_where_enabled) {
    open_context(SIDE, SIDE);
    use_shaders(GLSL(130, void main() {
                    gl_Position = gl_Vertex;
                    gl_ClipDistance[0] = -1.;
                    gl_ClipDistance[7] = gl_Vertex.x;
                }),
                GLSL(130, void main() { gl_FragColor = vec4(1); }));
    glEnable(GL_CLIP_DISTANCE7);
    draw_quad();
    draw_point(-.5, 0);
    CHECK_ONLY_RECT(SIDE, SIDE / 2, 0, SIDE / 2, SIDE);
}

TEST(depth_clamp_draws_beyond_the_planes_at_the_ends_of_the_range) {
    open_context(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glEnable(GL_DEPTH_CLAMP);
    glDepthRange(.25, .75);
    draw_receding_quad(-3, 3);
    float depths[SIDE];
    glReadPixels(0, 5, SIDE, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    for (int x = 0; x < SIDE; x++) CHECK_NEAR(depths[x], .25 + .5 * clamp_unit(3 * (x + .5) / SIDE - 1), 1e-5);
}

TEST(derivatives_are_the_change_for_one_pixel) {
    open_context(SIDE - 1, SIDE - 1);
    use_shaders(QUAD_SHADER_120, GLSL(120, varying vec2 place; void main() {
        gl_FragColor = vec4(dFdx(place.x) * .2, dFdy(place.y) * .4, dFdx(place.y), fwidth(place.x - place.y) * .3) * 63.;
    }));
    draw_quad();
    CHECK_RECT(0, 0, SIDE - 1, SIDE - 1, 51, 102, 0, 153);
}

TEST(back_faces_are_known_in_every_polygon_mode) {
    open_square(SIDE);
    use_shaders(GLSL(120, void main() {
                    gl_Position = ftransform();
                    gl_FrontColor = vec4(.2), gl_BackColor = vec4(.4);
                }),
                GLSL(120, void main() { gl_FragColor = vec4(gl_Color.r, gl_FrontFacing, 0, 1); }));
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    glPointSize(5);
    glLineWidth(5);
    const GLenum modes[] = {GL_FILL, GL_LINE, GL_POINT};
    for (int i = 0; i < 2 * COUNT_OF(modes); i++) {
        describe_case("mode %#x, back %d", modes[i / 2], i % 2);
        glClear(GL_COLOR_BUFFER_BIT);
        glPolygonMode(GL_FRONT_AND_BACK, modes[i / 2]);
        glFrontFace(i % 2 ? GL_CW : GL_CCW);
        glRectf(10, 10, 50, 50);
        CHECK_PIXEL(11, 11, i % 2 ? 102 : 51, i % 2 ? 0 : 255, 0, 255);
    }
}

TEST(primitives_that_share_vertices_have_their_own_numbers) {
    open_context(SIDE, SIDE);
    use_shaders(QUAD_SHADER_330, GLSL(330, out vec4 color; void main() { color = vec4(gl_PrimitiveID + 1) / 5.; }));
    draw_quad();
    CHECK_PIXEL(1, 1, 51, 51, 51, 51);
    CHECK_PIXEL(SIDE - 2, SIDE - 2, 102, 102, 102, 102);
}

TEST(centroid_inputs_stay_inside_their_primitive) {
    open_context(SIDE, SIDE);
    draw_to_object(SIDE, 4);
    use_shaders(GLSL(120, varying float plain; centroid varying float inner; void main() {
                    gl_Position = gl_Vertex;
                    plain = inner = gl_Vertex.x;
                }),
                GLSL(120, varying float plain; centroid varying float inner; void main() {
                    float edge = 1.5 / 64.;
                    gl_FragColor = vec4(plain < edge, inner < edge, 0, 1);
                }));
    /* The edge passes three quarters of the way through column 32, which leaves it one sample. */
    glRectf(1.5f / SIDE, -1, 1, 1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_PIXEL_NEAR(32, 10, 255 / 4., 0, 0, 255 / 4., 1);
}

TEST(shaders_serve_the_raster_position_feedback_and_bitmaps) {
    open_square(SIDE);
    use_shaders(GLSL(120, void main() {
                    gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex + vec4(8, 0, 0, 0));
                    gl_FrontColor = gl_Color.bgra;
                }),
                GLSL(120, void main() { gl_FragColor = gl_Color + vec4(0, .2, 0, 0); }));
    glColor3f(1, 0, 0);
    glRasterPos2i(4, 4);
    glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0x80, 0, 0, 0});
    CHECK_PIXEL(12, 4, 0, 51, 255, 255);
    GLfloat feedback[8];
    glFeedbackBuffer(8, GL_3D_COLOR, feedback);
    glRenderMode(GL_FEEDBACK);
    draw_point(2, 3);
    CHECK_EQ(glRenderMode(GL_RENDER), 8);
    CHECK_FLOATS(feedback, 1e-4, GL_POINT_TOKEN, 10, 3, .5, 0, 0, 1, 1);
}
