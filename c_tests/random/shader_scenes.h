/* Scenes with programs, and with the objects of OpenGL 3. */

static void add_shader(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    if (chance(2)) glDeleteShader(shader);
}

static void change_program_inputs(void) {
    GLint location = glGetUniformLocation(a_program(), chance(2) ? "chosen" : "image");
    if (chance(2)) glUniform1i(location, saturated(odd_or(below(3))));
    ANY_OF(random_glUniform1f, random_glUniform4fv, random_glUniform2ui, random_glUniformMatrix3x2fv,
           random_glVertexAttrib4f, random_glVertexAttribI2i, random_glVertexAttribPointer,
           random_glVertexAttribIPointer, random_glEnableVertexAttribArray, random_glVertexAttribDivisor,
           random_glBindBufferRange, random_glBindSampler, random_glSamplerParameterfv, random_glGetActiveUniform,
           random_glGetActiveUniformsiv, random_glGetActiveUniformBlockiv, random_glGetUniformfv);
}

static void fill_indexed_buffer(GLenum target, GLuint name) {
    glBindBuffer(target, name);
    glBufferData(target, below(1024), NULL, GL_STREAM_COPY);
    glBindBufferBase(target, 0, name);
}

static void use_program(void) {
    GLuint program = glCreateProgram();
    bool has_geometry = chance(4), has_vertex = has_geometry || !chance(6), feeds_back = has_vertex && chance(4);
    int first_fragment = has_geometry || !has_vertex ? 2 : 0;
    if (has_vertex) add_shader(program, GL_VERTEX_SHADER, ONE_IN(VERTEX_SOURCES));
    if (has_geometry) add_shader(program, GL_GEOMETRY_SHADER, ONE_IN(GEOMETRY_SOURCES));
    if (!chance(6)) add_shader(program, GL_FRAGMENT_SHADER, FRAGMENT_SOURCES[first_fragment + below(4 - first_fragment)]);
    if (feeds_back) glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "table"), 7);
    fill_indexed_buffer(GL_UNIFORM_BUFFER, 6);
    if (feeds_back) fill_indexed_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 7), random_glBeginTransformFeedback();
    for (int left = 1 + below(6); left; left--) ANY_OF(change_program_inputs, draw, draw, draw_many, step);
    if (feeds_back) glEndTransformFeedback();
    if (chance(2)) glDeleteProgram(program);
    if (!chance(4)) glUseProgram(0);
}

static void use_assembly(void) {
    GLenum target = an_assembly_target();
    const char *source = assembly_text(target);
    glBindProgramARB(target, a_name());
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(source), source);
    glEnable(target);
    random_glProgramLocalParameter4fARB();
    some_steps(4);
    if (!chance(4)) glDisable(target);
}

static void make_texture_of_a_later_kind(void) {
    GLenum target = ONE_OF(GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D_ARRAY, GL_TEXTURE_2D_ARRAY);
    GLenum inside = chance(4) ? a_block_format() : a_wide_format();
    int width = side(256), height = side(8.0 * width);
    glBindTexture(target, chance(2) ? 0 : a_name());
    if (target == GL_TEXTURE_2D_ARRAY)
        glTexImage3D(target, 0, inside, width, height, 2, 0, GL_RGBA, GL_FLOAT, unpacked(width, height, 2, GL_RGBA, GL_FLOAT));
    else
        glTexImage2D(target, 0, inside, width, height, 0, GL_RGBA, GL_FLOAT, unpacked(width, height, FLAT, GL_RGBA, GL_FLOAT));
    glGenerateMipmap(target);
    glEnable(target);
    ANY_OF(random_glTexBuffer, random_glTexImage2DMultisample, random_glTexParameterfv, random_glFramebufferTexture,
           random_glTexStorage2D, random_glGetCompressedTexImage, random_glCompressedTexSubImage2D);
    ANY_OF(draw, use_program);
}

static void draw_to_several_buffers(void) {
    static const GLenum BUFFERS[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
    int samples = 4 * below(2), width = 1 + below(40), height = 1 + below(40);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 3);
    for (int index = 0; index < 3; index++) {
        GLenum format = chance(6) ? an_integer_format() : a_wide_format();
        attach_renderbuffer(BUFFERS[index], 5 + index, format, samples, width, height);
    }
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, 8, GL_DEPTH32F_STENCIL8, samples, width, height);
    glDrawBuffers(1 + below(3), BUFFERS);
    for (int left = 1 + below(6); left; left--)
        ANY_OF(use_program, draw, draw, change_state, random_glClearBufferfv, random_glEnablei, random_glColorMaski,
               random_glBlendFuncSeparate, random_glReadPixels);
    if (!chance(4)) glBindFramebuffer(GL_FRAMEBUFFER, 0);
}
