; ModuleID = 'testdata/cases/gaps/plain_files.c'
source_filename = "testdata/cases/gaps/plain_files.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@logged = dso_local global i32 0, align 4, !dbg !0
@kept = dso_local global i32 0, align 4, !dbg !23
@mine = dso_local global i32 0, align 4, !dbg !26
@.str = private unnamed_addr constant [10 x i8] c"/dev/null\00", align 1, !dbg !5
@.str.1 = private unnamed_addr constant [3 x i8] c"w+\00", align 1, !dbg !11
@.str.2 = private unnamed_addr constant [2 x i8] c"w\00", align 1, !dbg !16
@.str.3 = private unnamed_addr constant [2 x i8] c"r\00", align 1, !dbg !21

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !36 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca [64 x i8], align 16
  %7 = alloca ptr, align 8
    #dbg_declare(ptr %1, !40, !DIExpression(), !42)
  store ptr @logged, ptr %1, align 8, !dbg !42
    #dbg_declare(ptr %2, !43, !DIExpression(), !44)
  store ptr @kept, ptr %2, align 8, !dbg !44
    #dbg_declare(ptr %3, !45, !DIExpression(), !46)
  store ptr @mine, ptr %3, align 8, !dbg !46
    #dbg_declare(ptr %4, !47, !DIExpression(), !48)
  store ptr @mine, ptr %4, align 8, !dbg !48
    #dbg_declare(ptr %5, !49, !DIExpression(), !50)
  store ptr null, ptr %5, align 8, !dbg !50
  %8 = call i32 (ptr, i32, ...) @open(ptr noundef @.str, i32 noundef 1), !dbg !51
  %9 = call i64 @write(i32 noundef %8, ptr noundef %1, i64 noundef 8), !dbg !52
  %10 = call i32 (ptr, i32, ...) @open(ptr noundef @.str, i32 noundef 0), !dbg !53
  %11 = call i64 @read(i32 noundef %10, ptr noundef %3, i64 noundef 8), !dbg !54
  %12 = load ptr, ptr %3, align 8, !dbg !55
  call void @NOALIAS(ptr noundef %12, ptr noundef @logged) #3, !dbg !56
    #dbg_declare(ptr %6, !57, !DIExpression(), !61)
    #dbg_declare(ptr %7, !62, !DIExpression(), !124)
  %13 = getelementptr inbounds [64 x i8], ptr %6, i64 0, i64 0, !dbg !125
  %14 = call noalias ptr @fmemopen(ptr noundef %13, i64 noundef 64, ptr noundef @.str.1) #4, !dbg !126
  store ptr %14, ptr %7, align 8, !dbg !124
  %15 = load ptr, ptr %7, align 8, !dbg !127
  %16 = call i64 @fwrite(ptr noundef %2, i64 noundef 8, i64 noundef 1, ptr noundef %15), !dbg !128
  %17 = call noalias ptr @fopen(ptr noundef @.str, ptr noundef @.str.2), !dbg !129
  %18 = call i64 @fwrite(ptr noundef %1, i64 noundef 8, i64 noundef 1, ptr noundef %17), !dbg !130
  %19 = load ptr, ptr %7, align 8, !dbg !131
  call void @rewind(ptr noundef %19), !dbg !132
  %20 = load ptr, ptr %7, align 8, !dbg !133
  %21 = call i64 @fread(ptr noundef %5, i64 noundef 8, i64 noundef 1, ptr noundef %20), !dbg !134
  %22 = call noalias ptr @fopen(ptr noundef @.str, ptr noundef @.str.3), !dbg !135
  %23 = call i64 @fread(ptr noundef %4, i64 noundef 8, i64 noundef 1, ptr noundef %22), !dbg !136
  %24 = load ptr, ptr %5, align 8, !dbg !137
  call void @MAYALIAS(ptr noundef %24, ptr noundef @kept) #3, !dbg !138
  %25 = load ptr, ptr %5, align 8, !dbg !139
  call void @NOALIAS(ptr noundef %25, ptr noundef @logged) #3, !dbg !140
  %26 = load ptr, ptr %4, align 8, !dbg !141
  call void @NOALIAS(ptr noundef %26, ptr noundef @logged) #3, !dbg !142
  %27 = load ptr, ptr %4, align 8, !dbg !143
  call void @NOALIAS(ptr noundef %27, ptr noundef @kept) #3, !dbg !144
  ret i32 0, !dbg !145
}

declare i64 @write(i32 noundef, ptr noundef, i64 noundef) #1

declare i32 @open(ptr noundef, i32 noundef, ...) #1

declare i64 @read(i32 noundef, ptr noundef, i64 noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare noalias ptr @fmemopen(ptr noundef, i64 noundef, ptr noundef) #2

declare i64 @fwrite(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

declare noalias ptr @fopen(ptr noundef, ptr noundef) #1

declare void @rewind(ptr noundef) #1

declare i64 @fread(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!28, !29, !30, !31, !32, !33, !34}
!llvm.ident = !{!35}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "logged", scope: !2, file: !3, line: 7, type: !25, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/plain_files.c", directory: ".", checksumkind: CSK_MD5, checksum: "063d61d9352fb73d10fa9a0de95ecf7d")
!4 = !{!5, !11, !16, !21, !0, !23, !26}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 10, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 80, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 10)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !3, line: 15, type: !13, isLocal: true, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 24, elements: !14)
!14 = !{!15}
!15 = !DISubrange(count: 3)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(scope: null, file: !3, line: 17, type: !18, isLocal: true, isDefinition: true)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 16, elements: !19)
!19 = !{!20}
!20 = !DISubrange(count: 2)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(scope: null, file: !3, line: 20, type: !18, isLocal: true, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "kept", scope: !2, file: !3, line: 7, type: !25, isLocal: false, isDefinition: true)
!25 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "mine", scope: !2, file: !3, line: 7, type: !25, isLocal: false, isDefinition: true)
!28 = !{i32 7, !"Dwarf Version", i32 5}
!29 = !{i32 2, !"Debug Info Version", i32 3}
!30 = !{i32 1, !"wchar_size", i32 4}
!31 = !{i32 8, !"PIC Level", i32 2}
!32 = !{i32 7, !"PIE Level", i32 2}
!33 = !{i32 7, !"uwtable", i32 2}
!34 = !{i32 7, !"frame-pointer", i32 2}
!35 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!36 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !37, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !39)
!37 = !DISubroutineType(types: !38)
!38 = !{!25}
!39 = !{}
!40 = !DILocalVariable(name: "p", scope: !36, file: !3, line: 9, type: !41)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!42 = !DILocation(line: 9, column: 8, scope: !36)
!43 = !DILocalVariable(name: "q", scope: !36, file: !3, line: 9, type: !41)
!44 = !DILocation(line: 9, column: 22, scope: !36)
!45 = !DILocalVariable(name: "from_descriptor", scope: !36, file: !3, line: 9, type: !41)
!46 = !DILocation(line: 9, column: 34, scope: !36)
!47 = !DILocalVariable(name: "from_file", scope: !36, file: !3, line: 9, type: !41)
!48 = !DILocation(line: 9, column: 60, scope: !36)
!49 = !DILocalVariable(name: "from_memory", scope: !36, file: !3, line: 9, type: !41)
!50 = !DILocation(line: 9, column: 80, scope: !36)
!51 = !DILocation(line: 10, column: 9, scope: !36)
!52 = !DILocation(line: 10, column: 3, scope: !36)
!53 = !DILocation(line: 11, column: 8, scope: !36)
!54 = !DILocation(line: 11, column: 3, scope: !36)
!55 = !DILocation(line: 12, column: 11, scope: !36)
!56 = !DILocation(line: 12, column: 3, scope: !36)
!57 = !DILocalVariable(name: "bytes", scope: !36, file: !3, line: 14, type: !58)
!58 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 512, elements: !59)
!59 = !{!60}
!60 = !DISubrange(count: 64)
!61 = !DILocation(line: 14, column: 8, scope: !36)
!62 = !DILocalVariable(name: "memory", scope: !36, file: !3, line: 15, type: !63)
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !64, size: 64)
!64 = !DIDerivedType(tag: DW_TAG_typedef, name: "FILE", file: !65, line: 7, baseType: !66)
!65 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "571f9fb6223c42439075fdde11a0de5d")
!66 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_FILE", file: !67, line: 49, size: 1728, elements: !68)
!67 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "1bad07471b7974df4ecc1d1c2ca207e6")
!68 = !{!69, !70, !72, !73, !74, !75, !76, !77, !78, !79, !80, !81, !82, !85, !87, !88, !89, !93, !95, !97, !101, !104, !106, !109, !112, !113, !115, !119, !120}
!69 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !66, file: !67, line: 51, baseType: !25, size: 32)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_ptr", scope: !66, file: !67, line: 54, baseType: !71, size: 64, offset: 64)
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_end", scope: !66, file: !67, line: 55, baseType: !71, size: 64, offset: 128)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_base", scope: !66, file: !67, line: 56, baseType: !71, size: 64, offset: 192)
!74 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_base", scope: !66, file: !67, line: 57, baseType: !71, size: 64, offset: 256)
!75 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_ptr", scope: !66, file: !67, line: 58, baseType: !71, size: 64, offset: 320)
!76 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_end", scope: !66, file: !67, line: 59, baseType: !71, size: 64, offset: 384)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_base", scope: !66, file: !67, line: 60, baseType: !71, size: 64, offset: 448)
!78 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_end", scope: !66, file: !67, line: 61, baseType: !71, size: 64, offset: 512)
!79 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_base", scope: !66, file: !67, line: 64, baseType: !71, size: 64, offset: 576)
!80 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_backup_base", scope: !66, file: !67, line: 65, baseType: !71, size: 64, offset: 640)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_end", scope: !66, file: !67, line: 66, baseType: !71, size: 64, offset: 704)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "_markers", scope: !66, file: !67, line: 68, baseType: !83, size: 64, offset: 768)
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !84, size: 64)
!84 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_marker", file: !67, line: 36, flags: DIFlagFwdDecl)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "_chain", scope: !66, file: !67, line: 70, baseType: !86, size: 64, offset: 832)
!86 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !66, size: 64)
!87 = !DIDerivedType(tag: DW_TAG_member, name: "_fileno", scope: !66, file: !67, line: 72, baseType: !25, size: 32, offset: 896)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "_flags2", scope: !66, file: !67, line: 73, baseType: !25, size: 32, offset: 928)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "_old_offset", scope: !66, file: !67, line: 74, baseType: !90, size: 64, offset: 960)
!90 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !91, line: 152, baseType: !92)
!91 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!92 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!93 = !DIDerivedType(tag: DW_TAG_member, name: "_cur_column", scope: !66, file: !67, line: 77, baseType: !94, size: 16, offset: 1024)
!94 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "_vtable_offset", scope: !66, file: !67, line: 78, baseType: !96, size: 8, offset: 1040)
!96 = !DIBasicType(name: "signed char", size: 8, encoding: DW_ATE_signed_char)
!97 = !DIDerivedType(tag: DW_TAG_member, name: "_shortbuf", scope: !66, file: !67, line: 79, baseType: !98, size: 8, offset: 1048)
!98 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 8, elements: !99)
!99 = !{!100}
!100 = !DISubrange(count: 1)
!101 = !DIDerivedType(tag: DW_TAG_member, name: "_lock", scope: !66, file: !67, line: 81, baseType: !102, size: 64, offset: 1088)
!102 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !103, size: 64)
!103 = !DIDerivedType(tag: DW_TAG_typedef, name: "_IO_lock_t", file: !67, line: 43, baseType: null)
!104 = !DIDerivedType(tag: DW_TAG_member, name: "_offset", scope: !66, file: !67, line: 89, baseType: !105, size: 64, offset: 1152)
!105 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off64_t", file: !91, line: 153, baseType: !92)
!106 = !DIDerivedType(tag: DW_TAG_member, name: "_codecvt", scope: !66, file: !67, line: 91, baseType: !107, size: 64, offset: 1216)
!107 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !108, size: 64)
!108 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_codecvt", file: !67, line: 37, flags: DIFlagFwdDecl)
!109 = !DIDerivedType(tag: DW_TAG_member, name: "_wide_data", scope: !66, file: !67, line: 92, baseType: !110, size: 64, offset: 1280)
!110 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !111, size: 64)
!111 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_wide_data", file: !67, line: 38, flags: DIFlagFwdDecl)
!112 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_list", scope: !66, file: !67, line: 93, baseType: !86, size: 64, offset: 1344)
!113 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_buf", scope: !66, file: !67, line: 94, baseType: !114, size: 64, offset: 1408)
!114 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!115 = !DIDerivedType(tag: DW_TAG_member, name: "__pad5", scope: !66, file: !67, line: 95, baseType: !116, size: 64, offset: 1472)
!116 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !117, line: 18, baseType: !118)
!117 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!118 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!119 = !DIDerivedType(tag: DW_TAG_member, name: "_mode", scope: !66, file: !67, line: 96, baseType: !25, size: 32, offset: 1536)
!120 = !DIDerivedType(tag: DW_TAG_member, name: "_unused2", scope: !66, file: !67, line: 98, baseType: !121, size: 160, offset: 1568)
!121 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 160, elements: !122)
!122 = !{!123}
!123 = !DISubrange(count: 20)
!124 = !DILocation(line: 15, column: 9, scope: !36)
!125 = !DILocation(line: 15, column: 27, scope: !36)
!126 = !DILocation(line: 15, column: 18, scope: !36)
!127 = !DILocation(line: 16, column: 27, scope: !36)
!128 = !DILocation(line: 16, column: 3, scope: !36)
!129 = !DILocation(line: 17, column: 27, scope: !36)
!130 = !DILocation(line: 17, column: 3, scope: !36)
!131 = !DILocation(line: 18, column: 10, scope: !36)
!132 = !DILocation(line: 18, column: 3, scope: !36)
!133 = !DILocation(line: 19, column: 36, scope: !36)
!134 = !DILocation(line: 19, column: 3, scope: !36)
!135 = !DILocation(line: 20, column: 34, scope: !36)
!136 = !DILocation(line: 20, column: 3, scope: !36)
!137 = !DILocation(line: 21, column: 12, scope: !36)
!138 = !DILocation(line: 21, column: 3, scope: !36)
!139 = !DILocation(line: 22, column: 11, scope: !36)
!140 = !DILocation(line: 22, column: 3, scope: !36)
!141 = !DILocation(line: 23, column: 11, scope: !36)
!142 = !DILocation(line: 23, column: 3, scope: !36)
!143 = !DILocation(line: 24, column: 11, scope: !36)
!144 = !DILocation(line: 24, column: 3, scope: !36)
!145 = !DILocation(line: 25, column: 1, scope: !36)
