; ModuleID = 'testdata/cases/gaps/makecontext_eight.c'
source_filename = "testdata/cases/gaps/makecontext_eight.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ucontext_t = type { i64, ptr, %struct.stack_t, %struct.mcontext_t, %struct.__sigset_t, %struct._libc_fpstate, [4 x i64] }
%struct.stack_t = type { ptr, i32, i64 }
%struct.mcontext_t = type { [23 x i64], ptr, [8 x i64] }
%struct.__sigset_t = type { [16 x i64] }
%struct._libc_fpstate = type { i16, i16, i16, i16, i64, i64, i32, i32, [8 x %struct._libc_fpxreg], [16 x %struct._libc_xmmreg], [24 x i32] }
%struct._libc_fpxreg = type { [4 x i16], i16, [3 x i16] }
%struct._libc_xmmreg = type { [4 x i32] }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !111
@c = dso_local global %struct.ucontext_t zeroinitializer, align 8, !dbg !103
@stack = dso_local global [65536 x i8] zeroinitializer, align 16, !dbg !105
@m = dso_local global %struct.ucontext_t zeroinitializer, align 8, !dbg !9

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @co(ptr noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5, i32 noundef %6, ptr noundef %7) #0 !dbg !121 {
  %9 = alloca ptr, align 8
  %10 = alloca i32, align 4
  %11 = alloca i32, align 4
  %12 = alloca i32, align 4
  %13 = alloca i32, align 4
  %14 = alloca i32, align 4
  %15 = alloca i32, align 4
  %16 = alloca ptr, align 8
  store ptr %0, ptr %9, align 8
    #dbg_declare(ptr %9, !126, !DIExpression(), !127)
  store i32 %1, ptr %10, align 4
    #dbg_declare(ptr %10, !128, !DIExpression(), !129)
  store i32 %2, ptr %11, align 4
    #dbg_declare(ptr %11, !130, !DIExpression(), !131)
  store i32 %3, ptr %12, align 4
    #dbg_declare(ptr %12, !132, !DIExpression(), !133)
  store i32 %4, ptr %13, align 4
    #dbg_declare(ptr %13, !134, !DIExpression(), !135)
  store i32 %5, ptr %14, align 4
    #dbg_declare(ptr %14, !136, !DIExpression(), !137)
  store i32 %6, ptr %15, align 4
    #dbg_declare(ptr %15, !138, !DIExpression(), !139)
  store ptr %7, ptr %16, align 8
    #dbg_declare(ptr %16, !140, !DIExpression(), !141)
  %17 = load ptr, ptr %9, align 8, !dbg !142
  call void @MAYALIAS(ptr noundef %17, ptr noundef @a) #4, !dbg !143
  %18 = load ptr, ptr %16, align 8, !dbg !144
  call void @MAYALIAS(ptr noundef %18, ptr noundef @b) #4, !dbg !145
  ret void, !dbg !146
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !147 {
  %1 = call i32 @getcontext(ptr noundef @c) #5, !dbg !150
  store ptr @stack, ptr getelementptr inbounds (%struct.ucontext_t, ptr @c, i32 0, i32 2), align 8, !dbg !151
  store i64 65536, ptr getelementptr inbounds (%struct.stack_t, ptr getelementptr inbounds (%struct.ucontext_t, ptr @c, i32 0, i32 2), i32 0, i32 2), align 8, !dbg !152
  store ptr @m, ptr getelementptr inbounds (%struct.ucontext_t, ptr @c, i32 0, i32 1), align 8, !dbg !153
  call void (ptr, ptr, i32, ...) @makecontext(ptr noundef @c, ptr noundef @co, i32 noundef 8, ptr noundef @a, i32 noundef 2, i32 noundef 3, i32 noundef 4, i32 noundef 5, i32 noundef 6, i32 noundef 7, ptr noundef @b) #6, !dbg !154
  %2 = call i32 @swapcontext(ptr noundef @m, ptr noundef @c) #6, !dbg !155
  ret i32 0, !dbg !156
}

; Function Attrs: nounwind returns_twice
declare i32 @getcontext(ptr noundef) #2

; Function Attrs: nounwind
declare void @makecontext(ptr noundef, ptr noundef, i32 noundef, ...) #3

; Function Attrs: nounwind
declare i32 @swapcontext(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nomerge }
attributes #5 = { nounwind returns_twice }
attributes #6 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!113, !114, !115, !116, !117, !118, !119}
!llvm.ident = !{!120}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !27, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !8, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/makecontext_eight.c", directory: ".", checksumkind: CSK_MD5, checksum: "0f25932d867d9add865d9a6e33f4f563")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null}
!8 = !{!9, !103, !105, !0, !111}
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "m", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!11 = !DIDerivedType(tag: DW_TAG_typedef, name: "ucontext_t", file: !12, line: 151, baseType: !13)
!12 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/sys/ucontext.h", directory: "", checksumkind: CSK_MD5, checksum: "e50c6447e448129a19ec253aba3aa84b")
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ucontext_t", file: !12, line: 142, size: 7744, elements: !14)
!14 = !{!15, !17, !19, !31, !91, !100, !101}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "uc_flags", scope: !13, file: !12, line: 144, baseType: !16, size: 64)
!16 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "uc_link", scope: !13, file: !12, line: 145, baseType: !18, size: 64, offset: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "uc_stack", scope: !13, file: !12, line: 146, baseType: !20, size: 192, offset: 128)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "stack_t", file: !21, line: 31, baseType: !22)
!21 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/stack_t.h", directory: "", checksumkind: CSK_MD5, checksum: "eeff930a73856e9b6c572a8c9acd2761")
!22 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !21, line: 26, size: 192, elements: !23)
!23 = !{!24, !26, !28}
!24 = !DIDerivedType(tag: DW_TAG_member, name: "ss_sp", scope: !22, file: !21, line: 28, baseType: !25, size: 64)
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!26 = !DIDerivedType(tag: DW_TAG_member, name: "ss_flags", scope: !22, file: !21, line: 29, baseType: !27, size: 32, offset: 64)
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "ss_size", scope: !22, file: !21, line: 30, baseType: !29, size: 64, offset: 128)
!29 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !30, line: 18, baseType: !16)
!30 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!31 = !DIDerivedType(tag: DW_TAG_member, name: "uc_mcontext", scope: !13, file: !12, line: 147, baseType: !32, size: 2048, offset: 320)
!32 = !DIDerivedType(tag: DW_TAG_typedef, name: "mcontext_t", file: !12, line: 139, baseType: !33)
!33 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !12, line: 133, size: 2048, elements: !34)
!34 = !{!35, !42, !88}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "gregs", scope: !33, file: !12, line: 135, baseType: !36, size: 1472)
!36 = !DIDerivedType(tag: DW_TAG_typedef, name: "gregset_t", file: !12, line: 46, baseType: !37)
!37 = !DICompositeType(tag: DW_TAG_array_type, baseType: !38, size: 1472, elements: !40)
!38 = !DIDerivedType(tag: DW_TAG_typedef, name: "greg_t", file: !12, line: 37, baseType: !39)
!39 = !DIBasicType(name: "long long", size: 64, encoding: DW_ATE_signed)
!40 = !{!41}
!41 = !DISubrange(count: 23)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "fpregs", scope: !33, file: !12, line: 137, baseType: !43, size: 64, offset: 1472)
!43 = !DIDerivedType(tag: DW_TAG_typedef, name: "fpregset_t", file: !12, line: 130, baseType: !44)
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !45, size: 64)
!45 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_libc_fpstate", file: !12, line: 113, size: 4096, elements: !46)
!46 = !{!47, !51, !52, !53, !54, !56, !57, !60, !61, !76, !84}
!47 = !DIDerivedType(tag: DW_TAG_member, name: "cwd", scope: !45, file: !12, line: 116, baseType: !48, size: 16)
!48 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint16_t", file: !49, line: 40, baseType: !50)
!49 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!50 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "swd", scope: !45, file: !12, line: 117, baseType: !48, size: 16, offset: 16)
!52 = !DIDerivedType(tag: DW_TAG_member, name: "ftw", scope: !45, file: !12, line: 118, baseType: !48, size: 16, offset: 32)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "fop", scope: !45, file: !12, line: 119, baseType: !48, size: 16, offset: 48)
!54 = !DIDerivedType(tag: DW_TAG_member, name: "rip", scope: !45, file: !12, line: 120, baseType: !55, size: 64, offset: 64)
!55 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint64_t", file: !49, line: 45, baseType: !16)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "rdp", scope: !45, file: !12, line: 121, baseType: !55, size: 64, offset: 128)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "mxcsr", scope: !45, file: !12, line: 122, baseType: !58, size: 32, offset: 192)
!58 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !49, line: 42, baseType: !59)
!59 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "mxcr_mask", scope: !45, file: !12, line: 123, baseType: !58, size: 32, offset: 224)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "_st", scope: !45, file: !12, line: 124, baseType: !62, size: 1024, offset: 256)
!62 = !DICompositeType(tag: DW_TAG_array_type, baseType: !63, size: 1024, elements: !74)
!63 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_libc_fpxreg", file: !12, line: 101, size: 128, elements: !64)
!64 = !{!65, !69, !70}
!65 = !DIDerivedType(tag: DW_TAG_member, name: "significand", scope: !63, file: !12, line: 103, baseType: !66, size: 64)
!66 = !DICompositeType(tag: DW_TAG_array_type, baseType: !50, size: 64, elements: !67)
!67 = !{!68}
!68 = !DISubrange(count: 4)
!69 = !DIDerivedType(tag: DW_TAG_member, name: "exponent", scope: !63, file: !12, line: 104, baseType: !50, size: 16, offset: 64)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "__glibc_reserved1", scope: !63, file: !12, line: 105, baseType: !71, size: 48, offset: 80)
!71 = !DICompositeType(tag: DW_TAG_array_type, baseType: !50, size: 48, elements: !72)
!72 = !{!73}
!73 = !DISubrange(count: 3)
!74 = !{!75}
!75 = !DISubrange(count: 8)
!76 = !DIDerivedType(tag: DW_TAG_member, name: "_xmm", scope: !45, file: !12, line: 125, baseType: !77, size: 2048, offset: 1280)
!77 = !DICompositeType(tag: DW_TAG_array_type, baseType: !78, size: 2048, elements: !82)
!78 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_libc_xmmreg", file: !12, line: 108, size: 128, elements: !79)
!79 = !{!80}
!80 = !DIDerivedType(tag: DW_TAG_member, name: "element", scope: !78, file: !12, line: 110, baseType: !81, size: 128)
!81 = !DICompositeType(tag: DW_TAG_array_type, baseType: !58, size: 128, elements: !67)
!82 = !{!83}
!83 = !DISubrange(count: 16)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "__glibc_reserved1", scope: !45, file: !12, line: 126, baseType: !85, size: 768, offset: 3328)
!85 = !DICompositeType(tag: DW_TAG_array_type, baseType: !58, size: 768, elements: !86)
!86 = !{!87}
!87 = !DISubrange(count: 24)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "__reserved1", scope: !33, file: !12, line: 138, baseType: !89, size: 512, offset: 1536)
!89 = !DICompositeType(tag: DW_TAG_array_type, baseType: !90, size: 512, elements: !74)
!90 = !DIBasicType(name: "unsigned long long", size: 64, encoding: DW_ATE_unsigned)
!91 = !DIDerivedType(tag: DW_TAG_member, name: "uc_sigmask", scope: !13, file: !12, line: 148, baseType: !92, size: 1024, offset: 2368)
!92 = !DIDerivedType(tag: DW_TAG_typedef, name: "sigset_t", file: !93, line: 7, baseType: !94)
!93 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "c2b978aaf49d5c0e2b1e9c2e1b7f7848")
!94 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !95, line: 8, baseType: !96)
!95 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!96 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !95, line: 5, size: 1024, elements: !97)
!97 = !{!98}
!98 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !96, file: !95, line: 7, baseType: !99, size: 1024)
!99 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 1024, elements: !82)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "__fpregs_mem", scope: !13, file: !12, line: 149, baseType: !45, size: 4096, offset: 3392)
!101 = !DIDerivedType(tag: DW_TAG_member, name: "__ssp", scope: !13, file: !12, line: 150, baseType: !102, size: 256, offset: 7488)
!102 = !DICompositeType(tag: DW_TAG_array_type, baseType: !90, size: 256, elements: !67)
!103 = !DIGlobalVariableExpression(var: !104, expr: !DIExpression())
!104 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!105 = !DIGlobalVariableExpression(var: !106, expr: !DIExpression())
!106 = distinct !DIGlobalVariable(name: "stack", scope: !2, file: !3, line: 4, type: !107, isLocal: false, isDefinition: true)
!107 = !DICompositeType(tag: DW_TAG_array_type, baseType: !108, size: 524288, elements: !109)
!108 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!109 = !{!110}
!110 = !DISubrange(count: 65536)
!111 = !DIGlobalVariableExpression(var: !112, expr: !DIExpression())
!112 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !27, isLocal: false, isDefinition: true)
!113 = !{i32 7, !"Dwarf Version", i32 5}
!114 = !{i32 2, !"Debug Info Version", i32 3}
!115 = !{i32 1, !"wchar_size", i32 4}
!116 = !{i32 8, !"PIC Level", i32 2}
!117 = !{i32 7, !"PIE Level", i32 2}
!118 = !{i32 7, !"uwtable", i32 2}
!119 = !{i32 7, !"frame-pointer", i32 2}
!120 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!121 = distinct !DISubprogram(name: "co", scope: !3, file: !3, line: 5, type: !122, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !125)
!122 = !DISubroutineType(types: !123)
!123 = !{null, !124, !27, !27, !27, !27, !27, !27, !124}
!124 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!125 = !{}
!126 = !DILocalVariable(name: "p", arg: 1, scope: !121, file: !3, line: 5, type: !124)
!127 = !DILocation(line: 5, column: 14, scope: !121)
!128 = !DILocalVariable(name: "i2", arg: 2, scope: !121, file: !3, line: 5, type: !27)
!129 = !DILocation(line: 5, column: 21, scope: !121)
!130 = !DILocalVariable(name: "i3", arg: 3, scope: !121, file: !3, line: 5, type: !27)
!131 = !DILocation(line: 5, column: 29, scope: !121)
!132 = !DILocalVariable(name: "i4", arg: 4, scope: !121, file: !3, line: 5, type: !27)
!133 = !DILocation(line: 5, column: 37, scope: !121)
!134 = !DILocalVariable(name: "i5", arg: 5, scope: !121, file: !3, line: 5, type: !27)
!135 = !DILocation(line: 5, column: 45, scope: !121)
!136 = !DILocalVariable(name: "i6", arg: 6, scope: !121, file: !3, line: 5, type: !27)
!137 = !DILocation(line: 5, column: 53, scope: !121)
!138 = !DILocalVariable(name: "i7", arg: 7, scope: !121, file: !3, line: 5, type: !27)
!139 = !DILocation(line: 5, column: 61, scope: !121)
!140 = !DILocalVariable(name: "q", arg: 8, scope: !121, file: !3, line: 5, type: !124)
!141 = !DILocation(line: 5, column: 70, scope: !121)
!142 = !DILocation(line: 5, column: 84, scope: !121)
!143 = !DILocation(line: 5, column: 75, scope: !121)
!144 = !DILocation(line: 5, column: 101, scope: !121)
!145 = !DILocation(line: 5, column: 92, scope: !121)
!146 = !DILocation(line: 5, column: 109, scope: !121)
!147 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !148, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!148 = !DISubroutineType(types: !149)
!149 = !{!27}
!150 = !DILocation(line: 7, column: 3, scope: !147)
!151 = !DILocation(line: 7, column: 36, scope: !147)
!152 = !DILocation(line: 7, column: 64, scope: !147)
!153 = !DILocation(line: 7, column: 90, scope: !147)
!154 = !DILocation(line: 8, column: 3, scope: !147)
!155 = !DILocation(line: 9, column: 3, scope: !147)
!156 = !DILocation(line: 10, column: 1, scope: !147)
