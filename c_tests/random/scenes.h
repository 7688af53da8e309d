/* Calls that only draw in the right company, which chance alone would seldom give them. */

static void step(void);

static void some_steps(int most) {
    static int depth;
    if (depth > 3) return;
    depth++;
    for (int left = 1 + below(most); left; left--) step();
    depth--;
}

static void draw_immediately(void) {
    random_glBegin();
    for (int left = below(12); left; left--) {
        if (chance(2))
            ANY_OF(random_glColor4f, random_glColor4ub, random_glNormal3f, random_glTexCoord2f, random_glTexCoord4f,
                   random_glMultiTexCoord3f, random_glEdgeFlag, random_glFogCoordf, random_glSecondaryColor3f,
                   random_glMaterialfv, random_glArrayElement, random_glEvalCoord2f, random_call);
        ANY_OF(random_glVertex2f, random_glVertex3f, random_glVertex3f, random_glVertex4f);
    }
    glEnd();
}

static void draw_arrays(void) {
    glBindBuffer(GL_ARRAY_BUFFER, chance(3) ? a_name() : 0);
    if (client->array_buffer) glBufferData(GL_ARRAY_BUFFER, 2048, floats(2048), GL_STATIC_DRAW);
    random_glVertexPointer();
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int left = below(4); left; left--)
        ANY_OF(random_glColorPointer, random_glNormalPointer, random_glTexCoordPointer, random_glInterleavedArrays,
               random_glEnableClientState, random_glEnableClientState);
    ANY_OF(random_glDrawArrays, random_glDrawElements, random_glDrawRangeElements, random_glMultiDrawArrays,
           random_glMultiDrawElements, random_glDrawArraysInstanced, random_glDrawElementsInstancedBaseVertex);
}

/* Enough for the worker threads, and more than one batch. */
static void draw_many(void) {
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, vertex_array(12, GL_FLOAT, 0));
    glDrawArrays(chance(4) ? a_primitive() : GL_POINTS, 0, below(chance(16) ? 5000 : 300));
    glPopClientAttrib();
}

static void evaluate(void) {
    GLenum surface = a_map2(), curve = a_map1();
    glMap2f(surface, 0, 1, 4, 3, 0, 1, 12, 3, control_points(GL_FLOAT, surface, 4, 3, 12, 3));
    glMap1d(curve, 0, 1, 4, 4, control_points(GL_DOUBLE, curve, 4, 4, 0, 1));
    glEnable(surface);
    glEnable(curve);
    random_glMapGrid2f();
    ANY_OF(random_glEvalMesh1, random_glEvalMesh2);
}

static void move_pixels(void) {
    ANY_OF(random_glWindowPos2f, random_glRasterPos3f, random_glPixelZoom, random_glPixelStorei,
           random_glPixelTransferf);
    ANY_OF(random_glDrawPixels, random_glCopyPixels, random_glBitmap, random_glReadPixels, random_glAccum,
           random_glBlitFramebuffer, random_glCopyTexImage2D, random_glCopyTexSubImage2D, random_glTexSubImage2D,
           random_glGetTexImage);
}

static void draw(void) {
    ANY_OF(draw_immediately, draw_immediately, draw_immediately, draw_arrays, draw_arrays, random_glRectf, evaluate,
           move_pixels, random_glCallList, random_glClear, draw_many);
}

static void change_state(void) {
    ANY_OF(random_glEnable, random_glEnable, random_glEnable, random_glEnable, random_glDisable, random_glPointSize,
           random_glLineWidth, random_glPointParameterfv, random_glBlendFunc, random_glTexEnvfv, random_glTexGenfv,
           random_glTexParameterfv, random_glLightfv, random_glFogfv, random_glPolygonMode, random_glClipPlane,
           random_glMultMatrixf, random_glStencilOp, random_glViewport);
}

static void edit_1d(void) { ANY_OF(random_glTexSubImage1D, random_glCopyTexSubImage1D, random_glFramebufferTexture1D); }
static void edit_2d(void) { ANY_OF(random_glTexSubImage2D, random_glCopyTexSubImage2D, random_glGetTexImage); }
static void edit_3d(void) { ANY_OF(random_glTexSubImage3D, random_glCopyTexSubImage3D, random_glFramebufferTexture3D); }

static void make_texture(void) {
    GLenum target = a_texture_target(), format = chance(6) ? GL_DEPTH_COMPONENT : GL_RGBA, type = pixel_type(format);
    GLenum inside = format == GL_RGBA && chance(2) ? an_internal_format() : format;
    int border = chance(6), width = side(256) + 2 * border;
    int height = target == GL_TEXTURE_CUBE_MAP ? width : side(8.0 * width) + 2 * border, depth = 2 + 2 * border;
    random_glActiveTexture();
    glBindTexture(target, a_name());
    glTexParameteri(target, GL_GENERATE_MIPMAP, !chance(4));
    if (target == GL_TEXTURE_1D)
        glTexImage1D(target, 0, inside, width, border, format, type, unpacked(width, 1, FLAT, format, type));
    else if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, inside, width, height, depth, border, format, type,
                     unpacked(width, height, depth, format, type));
    else
        for (int face = target == GL_TEXTURE_2D ? 0 : 5; face >= 0; face--)
            glTexImage2D(target == GL_TEXTURE_2D ? target : (GLenum)GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, inside,
                         width,
                         height, border, format, type, unpacked(width, height, FLAT, format, type));
    for (int left = below(4); left; left--) {
        GLenum name = ONE_OF(GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T,
                             GL_TEXTURE_COMPARE_MODE);
        glTexParameterf(target, name, value_for(name));
    }
    if (chance(3)) target == GL_TEXTURE_1D ? edit_1d() : target == GL_TEXTURE_3D ? edit_3d() : edit_2d();
    glEnable(target);
    draw();
}

static void attach_renderbuffer(GLenum attachment, GLuint name, GLenum format, int samples, int width, int height) {
    glBindRenderbufferEXT(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

static void attach_texture(void) {
    GLuint name = a_name();
    bool is_depth = chance(3);
    GLenum format = is_depth ? GL_DEPTH_COMPONENT : GL_RGBA;
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 32, 32, 0, format, GL_FLOAT, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, is_depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name,
                           0);
}

static void draw_offscreen(void) {
    int samples = 4 * below(2), width = side(1), height = side(width);
    GLuint name = 1 + below(2);
    glBindFramebufferEXT(GL_FRAMEBUFFER, name);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, name, chance(4) ? an_internal_format() : GL_RGBA8, samples, width,
                        height);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, name + 2, GL_DEPTH24_STENCIL8, samples, width, height);
    if (!samples && chance(2))
        ANY_OF(attach_texture, attach_texture, random_glFramebufferTexture2D, random_glFramebufferTextureLayer);
    if (chance(4)) random_glGetFramebufferAttachmentParameteriv();
    some_steps(8);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    if (!chance(4)) glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void make_list(void) {
    random_glNewList();
    some_steps(6);
    glEndList();
    ANY_OF(random_glCallList, random_glCallLists);
}

static void recurse(void) {
    glEnd();
    glEndList();
    glNewList(5, GL_COMPILE);
    change_state();
    glCallList(5);
    if (chance(16)) glCallList(5);
    glEndList();
    glCallList(5);
}

static void capture(void) {
    bool selects = chance(2);
    selects ? random_glSelectBuffer() : random_glFeedbackBuffer();
    glRenderMode(selects ? GL_SELECT : GL_FEEDBACK);
    random_glPushName();
    some_steps(4);
    GLint written = glRenderMode(GL_RENDER);
    add_to_digest((const uint8_t *)&written, sizeof written);
}

static void count_samples(void) {
    GLuint name = 10 + below(2);
    glBeginQuery(GL_SAMPLES_PASSED, name);
    some_steps(4);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(name, GL_QUERY_RESULT, results(GL_INT, 1));
    if (chance(2)) glBeginConditionalRender(name, GL_QUERY_WAIT), draw(), glEndConditionalRender();
}

static void with_saved_state(void) {
    random_glPushAttrib();
    random_glPushClientAttrib();
    some_steps(8);
    glPopClientAttrib();
    glPopAttrib();
}

static void change_buffer(void) {
    GLenum target = ONE_OF(GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER);
    GLint size = 0;
    glBindBuffer(target, a_name());
    ANY_OF(random_glBufferData, random_glBufferSubData, random_glGetBufferSubData);
    glGetBufferParameteriv(target, GL_BUFFER_SIZE, &size);
    uint8_t *mapped = glMapBuffer(target, GL_READ_WRITE);
    if (mapped && size <= PAGE) fill_with_noise(mapped, size, GL_BYTE, bits(8));
    glUnmapBuffer(target);
}

static void listen_for_errors(void) {
    random_glDebugMessageCallback();
    random_glDebugMessageControl();
    glEnable(GL_DEBUG_OUTPUT);
}

/* Leaves the states in which nothing gets drawn. */
static void recover(void) {
    glEnd();
    glEndList();
    glRenderMode(GL_RENDER);
    glEndTransformFeedback();
    glEndConditionalRender();
    glUseProgram(0);
    glDisable(GL_RASTERIZER_DISCARD), glDisable(GL_VERTEX_PROGRAM_ARB), glDisable(GL_FRAGMENT_PROGRAM_ARB);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0), glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawBuffer(GL_FRONT);
    glViewport(0, 0, 48, 48);
    for (GLenum mode = GL_TEXTURE; mode >= GL_MODELVIEW; mode--) glMatrixMode(mode), glLoadIdentity();
}
