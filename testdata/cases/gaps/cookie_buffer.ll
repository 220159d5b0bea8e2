; ModuleID = 'testdata/cases/gaps/cookie_buffer.c'
source_filename = "testdata/cases/gaps/cookie_buffer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct._IO_cookie_io_functions_t = type { ptr, ptr, ptr, ptr }

@data = dso_local global [6 x i8] c"hello\00", align 1, !dbg !0
@mine = dso_local global [256 x i8] zeroinitializer, align 16, !dbg !13
@.str = private unnamed_addr constant [2 x i8] c"w\00", align 1, !dbg !5
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @w1(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !29 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !44, !DIExpression(), !45)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !46, !DIExpression(), !47)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !48, !DIExpression(), !49)
  %7 = load ptr, ptr %5, align 8, !dbg !50
  call void @MAYALIAS(ptr noundef %7, ptr noundef @mine) #4, !dbg !51
  %8 = load i64, ptr %6, align 8, !dbg !52
  ret i64 %8, !dbg !53
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @w2(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !54 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !55, !DIExpression(), !56)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !57, !DIExpression(), !58)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !59, !DIExpression(), !60)
  %7 = load ptr, ptr %5, align 8, !dbg !61
  call void @MAYALIAS(ptr noundef %7, ptr noundef @data) #4, !dbg !62
  %8 = load i64, ptr %6, align 8, !dbg !63
  ret i64 %8, !dbg !64
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !65 {
  %1 = alloca ptr, align 8
  %2 = alloca %struct._IO_cookie_io_functions_t, align 8
  %3 = alloca %struct._IO_cookie_io_functions_t, align 8
    #dbg_declare(ptr %1, !69, !DIExpression(), !125)
  call void @llvm.memset.p0.i64(ptr align 8 %2, i8 0, i64 32, i1 false), !dbg !126
  %4 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %2, i32 0, i32 0, !dbg !127
  %5 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %2, i32 0, i32 1, !dbg !127
  store ptr @w1, ptr %5, align 8, !dbg !127
  %6 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %2, i32 0, i32 2, !dbg !127
  %7 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %2, i32 0, i32 3, !dbg !127
  %8 = call noalias ptr @fopencookie(ptr noundef null, ptr noundef @.str, ptr noundef byval(%struct._IO_cookie_io_functions_t) align 8 %2) #5, !dbg !128
  store ptr %8, ptr %1, align 8, !dbg !125
  %9 = load ptr, ptr %1, align 8, !dbg !129
  %10 = call i32 @setvbuf(ptr noundef %9, ptr noundef @mine, i32 noundef 0, i64 noundef 256) #5, !dbg !130
  %11 = load ptr, ptr %1, align 8, !dbg !131
  %12 = call i32 @fputs(ptr noundef @.str.1, ptr noundef %11), !dbg !132
  %13 = load ptr, ptr %1, align 8, !dbg !133
  %14 = call i32 @fclose(ptr noundef %13), !dbg !134
  call void @llvm.memset.p0.i64(ptr align 8 %3, i8 0, i64 32, i1 false), !dbg !135
  %15 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %3, i32 0, i32 0, !dbg !136
  %16 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %3, i32 0, i32 1, !dbg !136
  store ptr @w2, ptr %16, align 8, !dbg !136
  %17 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %3, i32 0, i32 2, !dbg !136
  %18 = getelementptr inbounds %struct._IO_cookie_io_functions_t, ptr %3, i32 0, i32 3, !dbg !136
  %19 = call noalias ptr @fopencookie(ptr noundef null, ptr noundef @.str, ptr noundef byval(%struct._IO_cookie_io_functions_t) align 8 %3) #5, !dbg !137
  store ptr %19, ptr %1, align 8, !dbg !138
  %20 = load ptr, ptr %1, align 8, !dbg !139
  %21 = call i32 @setvbuf(ptr noundef %20, ptr noundef null, i32 noundef 2, i64 noundef 0) #5, !dbg !140
  %22 = load ptr, ptr %1, align 8, !dbg !141
  %23 = call i64 @fwrite(ptr noundef @data, i64 noundef 1, i64 noundef 5, ptr noundef %22), !dbg !142
  %24 = load ptr, ptr %1, align 8, !dbg !143
  %25 = call i32 @fclose(ptr noundef %24), !dbg !144
  ret i32 0, !dbg !145
}

; Function Attrs: nounwind
declare noalias ptr @fopencookie(ptr noundef, ptr noundef, ptr noundef byval(%struct._IO_cookie_io_functions_t) align 8) #2

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

; Function Attrs: nounwind
declare i32 @setvbuf(ptr noundef, ptr noundef, i32 noundef, i64 noundef) #2

declare i32 @fputs(ptr noundef, ptr noundef) #1

declare i32 @fclose(ptr noundef) #1

declare i64 @fwrite(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { nomerge }
attributes #5 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "data", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/cookie_buffer.c", directory: ".", checksumkind: CSK_MD5, checksum: "157f339e57ee18e261de0df382d06dbc")
!4 = !{!0, !5, !11, !13}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 9, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 16, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 2)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !3, line: 10, type: !7, isLocal: true, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "mine", scope: !2, file: !3, line: 5, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 2048, elements: !16)
!16 = !{!17}
!17 = !DISubrange(count: 256)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 48, elements: !19)
!19 = !{!20}
!20 = !DISubrange(count: 6)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "w1", scope: !3, file: !3, line: 6, type: !30, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !43)
!30 = !DISubroutineType(types: !31)
!31 = !{!32, !37, !38, !40}
!32 = !DIDerivedType(tag: DW_TAG_typedef, name: "ssize_t", file: !33, line: 108, baseType: !34)
!33 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/sys/types.h", directory: "", checksumkind: CSK_MD5, checksum: "e62424071ad3f1b4d088c139fd9ccfd1")
!34 = !DIDerivedType(tag: DW_TAG_typedef, name: "__ssize_t", file: !35, line: 194, baseType: !36)
!35 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!36 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !39, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!40 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !41, line: 18, baseType: !42)
!41 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!42 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!43 = !{}
!44 = !DILocalVariable(name: "c", arg: 1, scope: !29, file: !3, line: 6, type: !37)
!45 = !DILocation(line: 6, column: 18, scope: !29)
!46 = !DILocalVariable(name: "b", arg: 2, scope: !29, file: !3, line: 6, type: !38)
!47 = !DILocation(line: 6, column: 33, scope: !29)
!48 = !DILocalVariable(name: "n", arg: 3, scope: !29, file: !3, line: 6, type: !40)
!49 = !DILocation(line: 6, column: 43, scope: !29)
!50 = !DILocation(line: 6, column: 57, scope: !29)
!51 = !DILocation(line: 6, column: 48, scope: !29)
!52 = !DILocation(line: 6, column: 74, scope: !29)
!53 = !DILocation(line: 6, column: 67, scope: !29)
!54 = distinct !DISubprogram(name: "w2", scope: !3, file: !3, line: 7, type: !30, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !43)
!55 = !DILocalVariable(name: "c", arg: 1, scope: !54, file: !3, line: 7, type: !37)
!56 = !DILocation(line: 7, column: 18, scope: !54)
!57 = !DILocalVariable(name: "b", arg: 2, scope: !54, file: !3, line: 7, type: !38)
!58 = !DILocation(line: 7, column: 33, scope: !54)
!59 = !DILocalVariable(name: "n", arg: 3, scope: !54, file: !3, line: 7, type: !40)
!60 = !DILocation(line: 7, column: 43, scope: !54)
!61 = !DILocation(line: 7, column: 57, scope: !54)
!62 = !DILocation(line: 7, column: 48, scope: !54)
!63 = !DILocation(line: 7, column: 74, scope: !54)
!64 = !DILocation(line: 7, column: 67, scope: !54)
!65 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !66, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !43)
!66 = !DISubroutineType(types: !67)
!67 = !{!68}
!68 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!69 = !DILocalVariable(name: "f", scope: !65, file: !3, line: 9, type: !70)
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !71, size: 64)
!71 = !DIDerivedType(tag: DW_TAG_typedef, name: "FILE", file: !72, line: 7, baseType: !73)
!72 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "571f9fb6223c42439075fdde11a0de5d")
!73 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_FILE", file: !74, line: 49, size: 1728, elements: !75)
!74 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "1bad07471b7974df4ecc1d1c2ca207e6")
!75 = !{!76, !77, !79, !80, !81, !82, !83, !84, !85, !86, !87, !88, !89, !92, !94, !95, !96, !98, !100, !102, !106, !109, !111, !114, !117, !118, !119, !120, !121}
!76 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !73, file: !74, line: 51, baseType: !68, size: 32)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_ptr", scope: !73, file: !74, line: 54, baseType: !78, size: 64, offset: 64)
!78 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!79 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_end", scope: !73, file: !74, line: 55, baseType: !78, size: 64, offset: 128)
!80 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_base", scope: !73, file: !74, line: 56, baseType: !78, size: 64, offset: 192)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_base", scope: !73, file: !74, line: 57, baseType: !78, size: 64, offset: 256)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_ptr", scope: !73, file: !74, line: 58, baseType: !78, size: 64, offset: 320)
!83 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_end", scope: !73, file: !74, line: 59, baseType: !78, size: 64, offset: 384)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_base", scope: !73, file: !74, line: 60, baseType: !78, size: 64, offset: 448)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_end", scope: !73, file: !74, line: 61, baseType: !78, size: 64, offset: 512)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_base", scope: !73, file: !74, line: 64, baseType: !78, size: 64, offset: 576)
!87 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_backup_base", scope: !73, file: !74, line: 65, baseType: !78, size: 64, offset: 640)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_end", scope: !73, file: !74, line: 66, baseType: !78, size: 64, offset: 704)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "_markers", scope: !73, file: !74, line: 68, baseType: !90, size: 64, offset: 768)
!90 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !91, size: 64)
!91 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_marker", file: !74, line: 36, flags: DIFlagFwdDecl)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "_chain", scope: !73, file: !74, line: 70, baseType: !93, size: 64, offset: 832)
!93 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !73, size: 64)
!94 = !DIDerivedType(tag: DW_TAG_member, name: "_fileno", scope: !73, file: !74, line: 72, baseType: !68, size: 32, offset: 896)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "_flags2", scope: !73, file: !74, line: 73, baseType: !68, size: 32, offset: 928)
!96 = !DIDerivedType(tag: DW_TAG_member, name: "_old_offset", scope: !73, file: !74, line: 74, baseType: !97, size: 64, offset: 960)
!97 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !35, line: 152, baseType: !36)
!98 = !DIDerivedType(tag: DW_TAG_member, name: "_cur_column", scope: !73, file: !74, line: 77, baseType: !99, size: 16, offset: 1024)
!99 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "_vtable_offset", scope: !73, file: !74, line: 78, baseType: !101, size: 8, offset: 1040)
!101 = !DIBasicType(name: "signed char", size: 8, encoding: DW_ATE_signed_char)
!102 = !DIDerivedType(tag: DW_TAG_member, name: "_shortbuf", scope: !73, file: !74, line: 79, baseType: !103, size: 8, offset: 1048)
!103 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 8, elements: !104)
!104 = !{!105}
!105 = !DISubrange(count: 1)
!106 = !DIDerivedType(tag: DW_TAG_member, name: "_lock", scope: !73, file: !74, line: 81, baseType: !107, size: 64, offset: 1088)
!107 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !108, size: 64)
!108 = !DIDerivedType(tag: DW_TAG_typedef, name: "_IO_lock_t", file: !74, line: 43, baseType: null)
!109 = !DIDerivedType(tag: DW_TAG_member, name: "_offset", scope: !73, file: !74, line: 89, baseType: !110, size: 64, offset: 1152)
!110 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off64_t", file: !35, line: 153, baseType: !36)
!111 = !DIDerivedType(tag: DW_TAG_member, name: "_codecvt", scope: !73, file: !74, line: 91, baseType: !112, size: 64, offset: 1216)
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !113, size: 64)
!113 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_codecvt", file: !74, line: 37, flags: DIFlagFwdDecl)
!114 = !DIDerivedType(tag: DW_TAG_member, name: "_wide_data", scope: !73, file: !74, line: 92, baseType: !115, size: 64, offset: 1280)
!115 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !116, size: 64)
!116 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_wide_data", file: !74, line: 38, flags: DIFlagFwdDecl)
!117 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_list", scope: !73, file: !74, line: 93, baseType: !93, size: 64, offset: 1344)
!118 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_buf", scope: !73, file: !74, line: 94, baseType: !37, size: 64, offset: 1408)
!119 = !DIDerivedType(tag: DW_TAG_member, name: "__pad5", scope: !73, file: !74, line: 95, baseType: !40, size: 64, offset: 1472)
!120 = !DIDerivedType(tag: DW_TAG_member, name: "_mode", scope: !73, file: !74, line: 96, baseType: !68, size: 32, offset: 1536)
!121 = !DIDerivedType(tag: DW_TAG_member, name: "_unused2", scope: !73, file: !74, line: 98, baseType: !122, size: 160, offset: 1568)
!122 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 160, elements: !123)
!123 = !{!124}
!124 = !DISubrange(count: 20)
!125 = !DILocation(line: 9, column: 9, scope: !65)
!126 = !DILocation(line: 9, column: 33, scope: !65)
!127 = !DILocation(line: 9, column: 56, scope: !65)
!128 = !DILocation(line: 9, column: 13, scope: !65)
!129 = !DILocation(line: 10, column: 11, scope: !65)
!130 = !DILocation(line: 10, column: 3, scope: !65)
!131 = !DILocation(line: 10, column: 53, scope: !65)
!132 = !DILocation(line: 10, column: 42, scope: !65)
!133 = !DILocation(line: 10, column: 64, scope: !65)
!134 = !DILocation(line: 10, column: 57, scope: !65)
!135 = !DILocation(line: 11, column: 27, scope: !65)
!136 = !DILocation(line: 11, column: 50, scope: !65)
!137 = !DILocation(line: 11, column: 7, scope: !65)
!138 = !DILocation(line: 11, column: 5, scope: !65)
!139 = !DILocation(line: 12, column: 11, scope: !65)
!140 = !DILocation(line: 12, column: 3, scope: !65)
!141 = !DILocation(line: 12, column: 48, scope: !65)
!142 = !DILocation(line: 12, column: 29, scope: !65)
!143 = !DILocation(line: 12, column: 59, scope: !65)
!144 = !DILocation(line: 12, column: 52, scope: !65)
!145 = !DILocation(line: 13, column: 1, scope: !65)
