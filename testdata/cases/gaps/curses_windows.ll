; ModuleID = 'testdata/cases/gaps/curses_windows.c'
source_filename = "testdata/cases/gaps/curses_windows.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@title = dso_local global [6 x i8] c"title\00", align 1, !dbg !0
@.str = private unnamed_addr constant [3 x i8] c"%s\00", align 1, !dbg !5
@stdscr = external global ptr, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !22 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
    #dbg_declare(ptr %1, !27, !DIExpression(), !75)
  %5 = call ptr @initscr(), !dbg !76
  store ptr %5, ptr %1, align 8, !dbg !75
    #dbg_declare(ptr %2, !77, !DIExpression(), !78)
  %6 = call ptr @newwin(i32 noundef 5, i32 noundef 5, i32 noundef 0, i32 noundef 0), !dbg !79
  store ptr %6, ptr %2, align 8, !dbg !78
    #dbg_declare(ptr %3, !80, !DIExpression(), !81)
  %7 = call ptr @newwin(i32 noundef 5, i32 noundef 5, i32 noundef 0, i32 noundef 5), !dbg !82
  store ptr %7, ptr %3, align 8, !dbg !81
    #dbg_declare(ptr %4, !83, !DIExpression(), !84)
  %8 = load ptr, ptr %2, align 8, !dbg !85
  %9 = call ptr @derwin(ptr noundef %8, i32 noundef 1, i32 noundef 1, i32 noundef 0, i32 noundef 0), !dbg !86
  store ptr %9, ptr %4, align 8, !dbg !84
  %10 = load ptr, ptr %2, align 8, !dbg !87
  %11 = call i32 (ptr, i32, i32, ptr, ...) @mvwprintw(ptr noundef %10, i32 noundef 0, i32 noundef 0, ptr noundef @.str, ptr noundef @title), !dbg !88
  %12 = call i32 @endwin(), !dbg !89
  %13 = load ptr, ptr %1, align 8, !dbg !90
  %14 = load ptr, ptr @stdscr, align 8, !dbg !91
  call void @MAYALIAS(ptr noundef %13, ptr noundef %14) #2, !dbg !92
  %15 = load ptr, ptr %4, align 8, !dbg !93
  %16 = call ptr @wgetparent(ptr noundef %15), !dbg !94
  %17 = load ptr, ptr %2, align 8, !dbg !95
  call void @MAYALIAS(ptr noundef %16, ptr noundef %17) #2, !dbg !96
  %18 = load ptr, ptr %2, align 8, !dbg !97
  %19 = load ptr, ptr %3, align 8, !dbg !98
  call void @NOALIAS(ptr noundef %18, ptr noundef %19) #2, !dbg !99
  %20 = load ptr, ptr %4, align 8, !dbg !100
  %21 = call ptr @wgetparent(ptr noundef %20), !dbg !101
  call void @NOALIAS(ptr noundef %21, ptr noundef @title) #2, !dbg !102
  ret i32 0, !dbg !103
}

declare ptr @initscr() #1

declare ptr @newwin(i32 noundef, i32 noundef, i32 noundef, i32 noundef) #1

declare ptr @derwin(ptr noundef, i32 noundef, i32 noundef, i32 noundef, i32 noundef) #1

declare i32 @mvwprintw(ptr noundef, i32 noundef, i32 noundef, ptr noundef, ...) #1

declare i32 @endwin() #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare ptr @wgetparent(ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "title", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/curses_windows.c", directory: ".", checksumkind: CSK_MD5, checksum: "3c456e5eab8a2bbfcafc6d9448571f08")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 10, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 24, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 3)
!11 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 48, elements: !12)
!12 = !{!13}
!13 = !DISubrange(count: 6)
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !23, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!23 = !DISubroutineType(types: !24)
!24 = !{!25}
!25 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!26 = !{}
!27 = !DILocalVariable(name: "screen", scope: !22, file: !3, line: 7, type: !28)
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!29 = !DIDerivedType(tag: DW_TAG_typedef, name: "WINDOW", file: !30, line: 442, baseType: !31)
!30 = !DIFile(filename: "/usr/include/curses.h", directory: "", checksumkind: CSK_MD5, checksum: "673671964c5e5458be73809a3e2d72a7")
!31 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_win_st", file: !30, line: 491, size: 704, elements: !32)
!32 = !{!33, !35, !36, !37, !38, !39, !40, !41, !45, !46, !48, !49, !50, !51, !52, !53, !54, !55, !56, !57, !60, !61, !62, !63, !64, !65, !74}
!33 = !DIDerivedType(tag: DW_TAG_member, name: "_cury", scope: !31, file: !30, line: 493, baseType: !34, size: 16)
!34 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "_curx", scope: !31, file: !30, line: 493, baseType: !34, size: 16, offset: 16)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "_maxy", scope: !31, file: !30, line: 496, baseType: !34, size: 16, offset: 32)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "_maxx", scope: !31, file: !30, line: 496, baseType: !34, size: 16, offset: 48)
!38 = !DIDerivedType(tag: DW_TAG_member, name: "_begy", scope: !31, file: !30, line: 497, baseType: !34, size: 16, offset: 64)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "_begx", scope: !31, file: !30, line: 497, baseType: !34, size: 16, offset: 80)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !31, file: !30, line: 499, baseType: !34, size: 16, offset: 96)
!41 = !DIDerivedType(tag: DW_TAG_member, name: "_attrs", scope: !31, file: !30, line: 502, baseType: !42, size: 32, offset: 128)
!42 = !DIDerivedType(tag: DW_TAG_typedef, name: "attr_t", file: !30, line: 444, baseType: !43)
!43 = !DIDerivedType(tag: DW_TAG_typedef, name: "chtype", file: !30, line: 222, baseType: !44)
!44 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "_bkgd", scope: !31, file: !30, line: 503, baseType: !43, size: 32, offset: 160)
!46 = !DIDerivedType(tag: DW_TAG_member, name: "_notimeout", scope: !31, file: !30, line: 506, baseType: !47, size: 8, offset: 192)
!47 = !DIBasicType(name: "_Bool", size: 8, encoding: DW_ATE_boolean)
!48 = !DIDerivedType(tag: DW_TAG_member, name: "_clear", scope: !31, file: !30, line: 507, baseType: !47, size: 8, offset: 200)
!49 = !DIDerivedType(tag: DW_TAG_member, name: "_leaveok", scope: !31, file: !30, line: 508, baseType: !47, size: 8, offset: 208)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "_scroll", scope: !31, file: !30, line: 509, baseType: !47, size: 8, offset: 216)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "_idlok", scope: !31, file: !30, line: 510, baseType: !47, size: 8, offset: 224)
!52 = !DIDerivedType(tag: DW_TAG_member, name: "_idcok", scope: !31, file: !30, line: 511, baseType: !47, size: 8, offset: 232)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "_immed", scope: !31, file: !30, line: 512, baseType: !47, size: 8, offset: 240)
!54 = !DIDerivedType(tag: DW_TAG_member, name: "_sync", scope: !31, file: !30, line: 513, baseType: !47, size: 8, offset: 248)
!55 = !DIDerivedType(tag: DW_TAG_member, name: "_use_keypad", scope: !31, file: !30, line: 514, baseType: !47, size: 8, offset: 256)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "_delay", scope: !31, file: !30, line: 515, baseType: !25, size: 32, offset: 288)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "_line", scope: !31, file: !30, line: 517, baseType: !58, size: 64, offset: 320)
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !59, size: 64)
!59 = !DICompositeType(tag: DW_TAG_structure_type, name: "ldat", file: !30, line: 489, flags: DIFlagFwdDecl)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "_regtop", scope: !31, file: !30, line: 520, baseType: !34, size: 16, offset: 384)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "_regbottom", scope: !31, file: !30, line: 521, baseType: !34, size: 16, offset: 400)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "_parx", scope: !31, file: !30, line: 524, baseType: !25, size: 32, offset: 416)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "_pary", scope: !31, file: !30, line: 525, baseType: !25, size: 32, offset: 448)
!64 = !DIDerivedType(tag: DW_TAG_member, name: "_parent", scope: !31, file: !30, line: 526, baseType: !28, size: 64, offset: 512)
!65 = !DIDerivedType(tag: DW_TAG_member, name: "_pad", scope: !31, file: !30, line: 534, baseType: !66, size: 96, offset: 576)
!66 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pdat", file: !30, line: 529, size: 96, elements: !67)
!67 = !{!68, !69, !70, !71, !72, !73}
!68 = !DIDerivedType(tag: DW_TAG_member, name: "_pad_y", scope: !66, file: !30, line: 531, baseType: !34, size: 16)
!69 = !DIDerivedType(tag: DW_TAG_member, name: "_pad_x", scope: !66, file: !30, line: 531, baseType: !34, size: 16, offset: 16)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "_pad_top", scope: !66, file: !30, line: 532, baseType: !34, size: 16, offset: 32)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "_pad_left", scope: !66, file: !30, line: 532, baseType: !34, size: 16, offset: 48)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "_pad_bottom", scope: !66, file: !30, line: 533, baseType: !34, size: 16, offset: 64)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "_pad_right", scope: !66, file: !30, line: 533, baseType: !34, size: 16, offset: 80)
!74 = !DIDerivedType(tag: DW_TAG_member, name: "_yoffset", scope: !31, file: !30, line: 536, baseType: !34, size: 16, offset: 672)
!75 = !DILocation(line: 7, column: 11, scope: !22)
!76 = !DILocation(line: 7, column: 20, scope: !22)
!77 = !DILocalVariable(name: "left", scope: !22, file: !3, line: 7, type: !28)
!78 = !DILocation(line: 7, column: 32, scope: !22)
!79 = !DILocation(line: 7, column: 39, scope: !22)
!80 = !DILocalVariable(name: "right", scope: !22, file: !3, line: 8, type: !28)
!81 = !DILocation(line: 8, column: 11, scope: !22)
!82 = !DILocation(line: 8, column: 19, scope: !22)
!83 = !DILocalVariable(name: "inner", scope: !22, file: !3, line: 9, type: !28)
!84 = !DILocation(line: 9, column: 11, scope: !22)
!85 = !DILocation(line: 9, column: 26, scope: !22)
!86 = !DILocation(line: 9, column: 19, scope: !22)
!87 = !DILocation(line: 10, column: 13, scope: !22)
!88 = !DILocation(line: 10, column: 3, scope: !22)
!89 = !DILocation(line: 11, column: 3, scope: !22)
!90 = !DILocation(line: 12, column: 12, scope: !22)
!91 = !DILocation(line: 12, column: 20, scope: !22)
!92 = !DILocation(line: 12, column: 3, scope: !22)
!93 = !DILocation(line: 13, column: 25, scope: !22)
!94 = !DILocation(line: 13, column: 12, scope: !22)
!95 = !DILocation(line: 13, column: 33, scope: !22)
!96 = !DILocation(line: 13, column: 3, scope: !22)
!97 = !DILocation(line: 14, column: 11, scope: !22)
!98 = !DILocation(line: 14, column: 17, scope: !22)
!99 = !DILocation(line: 14, column: 3, scope: !22)
!100 = !DILocation(line: 15, column: 24, scope: !22)
!101 = !DILocation(line: 15, column: 11, scope: !22)
!102 = !DILocation(line: 15, column: 3, scope: !22)
!103 = !DILocation(line: 16, column: 1, scope: !22)
