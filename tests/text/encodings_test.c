#include "support/suites.h"

#include "text/input.h"

#include <iconv.h>
#define ZLIB_CONST
#include <zlib.h>

#define BYTES(literal)                                                                             \
    { literal, sizeof(literal) - 1 }

static const Span encoded[] = {
    BYTES("title: \xC3\xA9\r\n1 2\r\n"),
    BYTES("\xEF\xBB\xBFtitle: \xC3\xA9\r1\r2"),
    BYTES("title: \xE9\n1\xA0"
          "2"),
    BYTES("\xFF\xFEt\0i\0t\0l\0e\0:\0\xE9\0\n\0"
          "1\0 \0"
          "2\0"),
    BYTES("\xFE\xFF\0t\0i\0t\0l\0e\0:\0\xE9\0\n\0"
          "1\0 \0"
          "2"),
    BYTES("t\0i\0t\0l\0e\0:\0\xE9\0\n\0"
          "1\0 \0"
          "2\0"),
};

START_TEST(each_encoding_gives_the_same_problem) {
    pageclock_error error;
    assert_reads(encoded[_i], "", "1 2");
    pageclock_problem *problem = try_problem(encoded[_i], "", &error);
    ck_assert_str_eq(problem->title, "é");
    pageclock_problem_free(problem);
}
END_TEST

START_TEST(binary_data_is_refused_and_control_characters_are_defused) {
    pageclock_error error;
    ck_assert_ptr_null(try_problem((Span)BYTES("\177ELF\2\1\1\0\0\0"), "", &error));
    ASSERT_HAS(error.message, "binary");
    pageclock_problem *problem = problem_from("title: a\033[2J\xC2\x9B"
                                              "b\n1 2");
    ck_assert_str_eq(problem->title, "a\\x1b[2J\\xc2\\x9bb");
    pageclock_problem_free(problem);
}
END_TEST

static Text encode(const char *utf8, const char *encoding) {
    char from[256];
    char to[256];
    char *in = memcpy(from, utf8, strlen(utf8) + 1);
    char *out = to;
    size_t left = strlen(utf8);
    size_t room = sizeof to;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    Text text = {0};
    text_add_span(&text, span_between(to, out));
    return text;
}

static const struct {
    const char *text, *encoding, *flags, *title, *said;
} legacy[] = {
    {"title: 页面置换\n1，2", "GBK", "", "页面置换", "GBK"},
    {"title: 缺頁次數\n1，2", "Big5", "", "缺頁次數", "Big5"},
    {"title: Substituição de páginas\n1 2", "CP1252", "", "Substituição de páginas",
     "Windows-1252"},
    {"title: Größe\n1 2", "CP1252", "", "Größe", "Windows-1252"},
    {"title: ページ置き換え\n1 2", "CP932", "encoding=CP932", "ページ置き換え", "CP932"},
    {"title: ページ置き換え\n1 2", "CP932", "", "", "--encoding"},
    {"# Замещение страниц\n1 2", "CP1251", "", "", "--encoding"},
    {"title: 页\n1 2", "UTF-8", "encoding=GBK", "页", "2 pages"},
};

START_TEST(a_legacy_encoding_is_used_and_named_or_else_asked_for) {
    pageclock_error error;
    Text bytes = encode(legacy[_i].text, legacy[_i].encoding);
    assert_reads(text_span(&bytes), legacy[_i].flags, "1 2");
    pageclock_problem *problem = try_problem(text_span(&bytes), legacy[_i].flags, &error);
    ck_assert_str_eq(problem->title, legacy[_i].title);
    ASSERT_HAS(problem->reading, legacy[_i].said);
    pageclock_problem_free(problem);
    text_free(&bytes);
}
END_TEST

START_TEST(garbled_text_is_never_the_cause_of_an_error) {
    pageclock_error error;
    Text bytes = encode("1 2\n3 страница 4 5", "CP1251");
    ck_assert_ptr_null(try_problem(text_span(&bytes), "", &error));
    ASSERT_HAS(error.message, "--encoding");
    ck_assert(span_all(span_of(error.message), is_ascii));
    ck_assert_ptr_null(try_problem(text_span(&bytes), "encoding=klingon", &error));
    ck_assert_str_eq(error.source, "--encoding");
    text_free(&bytes);
}
END_TEST

START_TEST(an_answer_is_decoded_like_its_problem) {
    static const struct {
        const char *text, *encoding, *flags;
        bool readable;
    } answers[] = {{"缺页次数：2", "GBK", "", true},
                   {"缺页次数：2", "GBK", "encoding=GBK", true},
                   {"Faults: 2\nошибок 7 8 9", "CP1251", "", false},
                   {"Faults：2", "EUC-JP", "encoding=EUC-JP", true}};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        pageclock_error error;
        Text bytes = encode(answers[i].text, answers[i].encoding);
        pageclock_problem *problem =
            try_problem(span_of("frames: 2\n1 2 1"), answers[i].flags, &error);
        Checked *checked = check_text(problem, text_string(&bytes));
        ck_assert_int_eq(checked->readable && diagnosis_is_correct(&checked->diagnosis),
                         answers[i].readable);
        ck_assert(answers[i].readable || strstr(checked->error.message, "--encoding"));
        checked_free(checked);
        pageclock_problem_free(problem);
        text_free(&bytes);
    }
}
END_TEST

static const struct {
    Span bytes;
    const char *kind, *advice;
} containers[] = {
    {BYTES("PK\3\4\0\0xl/workbook.xml"), "xlsx", "CSV"},
    {BYTES("PK\3\4\0\0gcc.trace"), "zip", "unpack"},
    {BYTES("\3757zXZ\0\0"), "xz", "xz -d"},
    {BYTES("BZh91AY&SY\1"), "bzip2", "bzip2 -d"},
    {BYTES("\7\0\1\0\2\0\3\0"), "binary", "as text"},
    {BYTES("\xA0\xF7\x41\0\x10\x20\x40\0"), "binary", "as text"},
};

START_TEST(what_is_not_text_is_named_with_what_to_do) {
    pageclock_error error;
    ck_assert_ptr_null(try_problem(containers[_i].bytes, "", &error));
    ASSERT_HAS(error.message, containers[_i].kind);
    ASSERT_HAS(error.message, containers[_i].advice);
}
END_TEST

static void add_gzip(Span plain, Text *out) {
    static unsigned char packed[1 << 16];
    z_stream stream = {.next_in = (const unsigned char *)plain.at,
                       .avail_in = (uInt)plain.length,
                       .next_out = packed,
                       .avail_out = sizeof packed};
    ck_assert_int_eq(deflateInit2(&stream, 9, Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY), Z_OK);
    ck_assert_int_eq(deflate(&stream, Z_FINISH), Z_STREAM_END);
    text_add_span(out, (Span){(const char *)packed, stream.total_out});
    deflateEnd(&stream);
}

START_TEST(gzip_is_undone_and_damage_is_named) {
    Text packed = {0};
    pageclock_error error;
    add_gzip(span_of("1 2 "), &packed);
    add_gzip(span_of("3"), &packed);
    assert_reads(text_span(&packed), "", "1 2 3");
    ck_assert_ptr_null(try_problem(span_head(text_span(&packed), packed.length - 5), "", &error));
    ASSERT_HAS(error.message, "cut short");
    packed.bytes[packed.length - 6] ^= 1;
    ck_assert_ptr_null(try_problem(text_span(&packed), "", &error));
    ASSERT_HAS(error.message, "damaged");
    text_free(&packed);
}
END_TEST

START_TEST(zeros_after_gzip_are_padding) {
    static const size_t lengths[] = {1, 512, 200000};
    Text packed = {0};
    pageclock_error error;
    add_gzip(span_of("1 2 3"), &packed);
    text_repeat(&packed, '\0', lengths[_i]);
    assert_reads(text_span(&packed), "", "1 2 3");
    text_add(&packed, "4 5");
    ck_assert_ptr_null(try_problem(text_span(&packed), "", &error));
    ASSERT_HAS(error.message, "damaged");
    text_free(&packed);
}
END_TEST

/* The longer input ends just as the buffer is full. */
START_TEST(an_encoding_that_waits_for_an_accent_gives_up_its_last_letter) {
    Text text = {0};
    text_add(&text, "# b\xE0i\nA B");
    text_repeat(&text, ' ', _i ? INPUT_BUFFER_BYTES - text.length - 4 + (size_t)_i : 1);
    text_add(&text, "C");
    assert_reads(text_span(&text), "encoding=CP1258", "A B C");
    text_free(&text);
}
END_TEST

START_TEST(a_gzip_bomb_is_refused) {
    Text blank = {0};
    Text member = {0};
    Text bomb = {0};
    pageclock_error error;
    text_repeat(&blank, '\n', 1 << 22);
    add_gzip(text_span(&blank), &member);
    for (int i = 0; i < 1000; i++) {
        text_add_span(&bomb, text_span(&member));
    }
    ck_assert_ptr_null(try_problem(text_span(&bomb), "", &error));
    ASSERT_HAS(error.message, "no references in it");
    text_free(&blank);
    text_free(&member);
    text_free(&bomb);
}
END_TEST

void encodings_tests(TCase *tests) {
    ADD_EACH(each_encoding_gives_the_same_problem, COUNT_OF(encoded));
    ADD(binary_data_is_refused_and_control_characters_are_defused);
    ADD_EACH(a_legacy_encoding_is_used_and_named_or_else_asked_for, COUNT_OF(legacy));
    ADD(garbled_text_is_never_the_cause_of_an_error);
    ADD(an_answer_is_decoded_like_its_problem);
    ADD_EACH(what_is_not_text_is_named_with_what_to_do, COUNT_OF(containers));
    ADD(gzip_is_undone_and_damage_is_named);
    ADD_EACH(zeros_after_gzip_are_padding, 3);
    ADD_EACH(an_encoding_that_waits_for_an_accent_gives_up_its_last_letter, 6);
    ADD(a_gzip_bomb_is_refused);
}
